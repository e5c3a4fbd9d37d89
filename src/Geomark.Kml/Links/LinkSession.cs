namespace Geomark.Kml;

/// <summary>
/// What a viewer remembers about one link: what to request, and when (KML 2.3, 13.1 to 13.4). It fetches nothing and has no
/// clock; the viewer tells it what happened.
/// </summary>
/// <param name="link">The link of a <c>NetworkLink</c>, overlay or model.</param>
/// <param name="document">The address of the document that has the link, if a relative link leads to the web.</param>
public sealed class LinkSession(Link link, Uri? document = null)
{
    private DateTimeOffset? _first, _last, _expires, _wanted;
    private double _minRefreshPeriod;
    private double _maxSessionLength = -1;
    private string? _cookie, _message, _fetchedLink;

    /// <summary>When the next fetch is due, which may be in the past; null if none is, until something happens.</summary>
    public DateTimeOffset? NextFetch
    {
        get
        {
            if (_last is not { } last)
                return link.ViewRefreshModeOrDefault == ViewRefreshMode.OnRegion ? _wanted : DateTimeOffset.MinValue;
            var byTime = link.RefreshModeOrDefault switch
            {
                _ when link.ToXml() != _fetchedLink => last,
                RefreshMode.OnInterval => After(last, link.RefreshInterval is > 0 and var seconds ? seconds : KmlVocabulary.Link_RefreshInterval.Default),
                RefreshMode.OnExpire => _expires,
                _ => null,
            };
            if (new[] { byTime, _wanted }.Min() is not { } due)
                return null;
            due = new[] { due, After(last, _minRefreshPeriod) }.Max();
            return _maxSessionLength >= 0 && due > After(_first!.Value, _maxSessionLength) ? null : due;
        }
    }

    /// <summary>The <c>href</c> with the view's parameters and the server's cookie. A link to a local file gets none of them.</summary>
    public string Request(LinkView? view = null) => LinkQuery.Request(link, document, view ?? new LinkView(), _cookie);

    /// <summary>Records a fetch. The link's <c>NetworkLink</c> takes the name, description and snippet that the server gives it.</summary>
    /// <param name="time">When the answer came.</param>
    /// <param name="control">The answer's <c>NetworkLinkControl</c>. Its <c>Update</c> is for <see cref="KmlFile.Apply"/>.</param>
    /// <param name="maxAge">The answer's HTTP <c>max-age</c>, which counts if the control states no expiry.</param>
    /// <param name="expires">The answer's HTTP <c>Expires</c>, which counts if there is no <c>max-age</c> either.</param>
    /// <returns>The server's message, if it is new and so should be shown.</returns>
    public string? Fetched(DateTimeOffset time, NetworkLinkControl? control = null, TimeSpan? maxAge = null, DateTimeOffset? expires = null)
    {
        (_first, _last, _wanted, _fetchedLink) = (_first ?? time, time, null, link.ToXml());
        _expires = control?.Expires?.Start ?? (maxAge is { } age ? After(time, age.TotalSeconds) : expires);
        (_minRefreshPeriod, _maxSessionLength, _cookie) = (control?.MinRefreshPeriod ?? 0, control?.MaxSessionLength ?? _maxSessionLength, control?.Cookie);
        if (control is not null && link.Parent is NetworkLink owner)
            Relabel(owner, control);
        return control?.Message is { } message && message != _message ? _message = message : null;
    }

    /// <summary>The camera has started to move, which calls off a fetch that was waiting for it to rest.</summary>
    public void ViewMoved() => _wanted = link.ViewRefreshModeOrDefault == ViewRefreshMode.OnStop ? null : _wanted;

    /// <summary>The camera has come to rest.</summary>
    public void ViewStopped(DateTimeOffset time) =>
        _wanted = link.ViewRefreshModeOrDefault == ViewRefreshMode.OnStop ? After(time, link.ViewRefreshTimeOrDefault) : _wanted;

    /// <summary>The <c>Region</c> of the link's feature has become active.</summary>
    public void RegionActivated(DateTimeOffset time) => _wanted = link.ViewRefreshModeOrDefault == ViewRefreshMode.OnRegion ? time : _wanted;

    /// <summary>The user has asked for a refresh.</summary>
    public void RefreshRequested(DateTimeOffset time) => _wanted = time;

    /// <summary>Gives a link the name, description and snippet of a control, which take precedence over its own (KML 2.3, 13.4.3).</summary>
    internal static void Relabel(NetworkLink owner, NetworkLinkControl control)
    {
        if (control.LinkName is { } name)
            owner.Name = name;
        if (KmlVocabulary.NetworkLinkControl_LinkDescription.Find(control.Element) is { } description)
        {
            owner.Description = null;
            owner.Description = Features.XmlProperties.TextOf(description);
        }
        if (control.LinkSnippet is { } snippet)
            (owner.PlainSnippet, owner.Snippet) = (null, new Snippet { MaxLines = snippet.MaxLines, Text = snippet.Text });
    }

    // A file may state any number of seconds.
    private static DateTimeOffset After(DateTimeOffset time, double seconds) =>
        seconds is not > 0 ? time : seconds < (DateTimeOffset.MaxValue - time).TotalSeconds - 1 ? time.ToUniversalTime().AddSeconds(seconds) : DateTimeOffset.MaxValue;
}
