using System.Globalization;
using Geomark.Geodesy;
using Geomark.Geometries;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Plays the <c>AnimatedUpdate</c>s of a tour on a file, up to a moment (KML 2.3, 9.26).</summary>
internal sealed class UpdateAnimator(KmlFile file)
{
    private static readonly Rule Skipped = new("kml/tour-update", Severity.Warning, Effect.Lost);

    private readonly Dictionary<(ElementView Target, MemberDescriptor Member), Tween> _running = [];

    public void Play(IEnumerable<TourCue> cues, double seconds)
    {
        // The sort is stable, so what happens at one moment keeps the order of the playlist.
        var events = cues.Where(cue => cue.Start <= seconds && IsForThisFile(cue))
            .SelectMany(cue => new (double Time, TourCue Cue, bool IsEnd)[] { (cue.Start, cue, false), (cue.End, cue, true) })
            .Where(each => each.Time <= seconds).OrderBy(each => each.Time);
        foreach (var (_, cue, isEnd) in events)
        {
            var update = ((AnimatedUpdate)cue.Primitive).Update!;
            if (isEnd)
            {
                Complete(update);
                continue;
            }
            foreach (var source in update.Operations.OfType<Change>().SelectMany(change => change.Objects))
                Begin(source, null, cue);
        }
        foreach (var tween in _running.Values.Where(tween => tween.Cue.End > seconds))
            tween.MoveTo(seconds);
    }

    private static Func<double, string>? Blend(MemberDescriptor member, string from, string to)
    {
        var type = ((IValueMember)member).SimpleType;
        if (type.ValueType == typeof(KmlColor) && KmlColor.TryParse(from, out var a) && KmlColor.TryParse(to, out var b))
        {
            static byte Channel(byte from, byte to, double share) => (byte)Math.Round(double.Lerp(from, to, share), MidpointRounding.AwayFromZero);
            return share => new KmlColor(Channel(a.Alpha, b.Alpha, share), Channel(a.Blue, b.Blue, share), Channel(a.Green, b.Green, share), Channel(a.Red, b.Red, share)).ToString();
        }
        if (!type.IsNumber || !DecimalText.TryParse(from, out var first) || !DecimalText.TryParse(to, out var last))
            return null;
        if (type.ValueType == typeof(int))
            return share => Math.Round(double.Lerp(first, last, share), MidpointRounding.AwayFromZero).ToString("0", CultureInfo.InvariantCulture);
        if (member.Property == nameof(ModelLocation.Longitude))
            return share => DecimalText.Spell(DecimalText.Tidy(Angle.Wrap(first + (Angle.Wrap(last - first) * share))));
        return share => DecimalText.Spell(DecimalText.Tidy(double.Lerp(first, last, share)));
    }

    // Lines with different numbers of positions have no states between them.
    private static Func<double, string>? Blend(Coordinates from, Coordinates to)
    {
        try
        {
            var tuples = new CoordinateTuples(new FindingLog());
            var (first, last) = (tuples.Read(from).ToArray(), tuples.Read(to).ToArray());
            return first.Length != last.Length ? null : share => string.Join(' ', first.Zip(last, (a, b) =>
            {
                var at = (a.Z ?? b.Z) is null ? TrackPath.Between(a, b, share) : TrackPath.Between(a with { Z = a.Z ?? 0 }, b with { Z = b.Z ?? 0 }, share);
                return new Coordinate(at.X, at.Y, at.Z);
            }));
        }
        catch (GeometryException)
        {
            return null;
        }
    }

    private bool IsForThisFile(TourCue cue)
    {
        if (cue.Primitive is not AnimatedUpdate { Update: { } update })
            return false;
        var href = update.TargetHref?.Trim() ?? "";
        var name = Uri.UnescapeDataString(href.Split('?', '#')[0].Split('/', '\\')[^1]);
        if (name.Length == 0 || name == Path.GetFileName(file.Source?.Name) || name == Path.GetFileName(file.Source?.Archive?.Source.Name))
            return true;
        file.Findings.Add(Skipped.At(update.Element.Location, $"An update of the tour is for {Quote.Of(href)}, and is not applied to this file. Leave <targetHref> empty if this one is meant."));
        return false;
    }

    // A viewer plays on after an update that fails.
    private void Complete(Update update)
    {
        try
        {
            file.Apply(update);
        }
        catch (GeomarkException refusal)
        {
            file.Findings.Add(Skipped.At(refusal.Finding.Location, refusal.Finding.Message));
        }
    }

    /// <summary>Starts to move each value that a part of a <c>Change</c> states and that has states in between.</summary>
    private void Begin(ElementView source, ElementView? target, TourCue cue)
    {
        if (source is AbstractObject { TargetId: { } id })
            target = file.Ids.Find(IdIndex.KindOf(source.Element), id.Trim()) is { } found ? KmlVocabulary.Instance.View(found) : null;
        if (target is null || target.Descriptor != source.Descriptor)
            return;
        foreach (var member in source.Descriptor.Members.Where(member => !member.IsRepeated))
        {
            if (member is IValueMember value && value.TextIn(source.Element) is { } to)
                Begin(target, member, cue, text => value.Write(target, text), () => (value.TextIn(target.Element) ?? value.DefaultText) is { } from ? Blend(member, from, to) : null);
        }
        foreach (var child in source.Element.Elements)
        {
            if (KmlVocabulary.Instance.View(child) is not { } inner || source.Descriptor.MemberOf(child) is not { } member)
                continue;
            // Another update may replace the element meanwhile, so it is looked for each time.
            ElementView? Counterpart() => member.Find(target.Element) is { } old ? KmlVocabulary.Instance.View(old) : null;
            if (inner is Coordinates to)
                Begin(target, member, cue, text => (Counterpart() as Coordinates)?.Tuples = text, () => Counterpart() is Coordinates from ? Blend(from, to) : null);
            else
                Begin(inner, !member.IsRepeated || (inner is Style && target is not Document) ? Counterpart() : null, cue);
        }
    }

    // A value that is on its way already goes on from where it has got to.
    private void Begin(ElementView target, MemberDescriptor member, TourCue cue, Action<string> write, Func<Func<double, string>?> blendFromNow)
    {
        if (_running.Remove((target, member), out var earlier) && earlier.Cue.End > cue.Start)
            earlier.MoveTo(cue.Start);
        if (blendFromNow() is { } blend)
            _running[(target, member)] = new(cue, share => write(blend(share)));
    }

    private sealed record Tween(TourCue Cue, Action<double> Write)
    {
        public void MoveTo(double seconds) => Write((seconds - Cue.Start) / Cue.Duration);
    }
}
