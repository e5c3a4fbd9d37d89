using Geomark.Kml;

namespace Geomark.Tests.Kml;

public sealed class LinkSessionTests
{
    private static readonly DateTimeOffset Start = DateTimeOffset.UnixEpoch;

    [Theory]
    [InlineData("<href>http://example.com/a</href><viewRefreshMode>onStop</viewRefreshMode>", "http://example.com/a?BBOX=170,40,-170,50")]
    [InlineData("<href>http://example.com/a</href><viewRefreshMode>onStop</viewRefreshMode><viewFormat/>", "http://example.com/a")]
    [InlineData("<href>http://example.com/a?k=1#f</href><viewBoundScale>2</viewBoundScale><viewFormat>b=[bboxWest],[bboxSouth],[bboxEast],[bboxNorth]</viewFormat>", "http://example.com/a?k=1&b=160,35,-160,55")]
    [InlineData("<href>http://example.com/a</href><viewFormat>r=[lookatRange];[other]</viewFormat><httpQuery>c=[clientName]</httpQuery>", "http://example.com/a?r=500.5;[other]&c=a%26b")]
    [InlineData("<href>local.kml</href><httpQuery>c=[clientName]</httpQuery>", "local.kml")]
    public void The_request_is_the_href_and_its_queries(string link, string expected) => Assert.Equal(
        expected, Session(link).Request(new LinkView { West = 170, South = 40, East = -170, North = 50, LookAt = new() { Range = 500.5 }, ClientName = "a&b" }));

    [Fact]
    public void Scaling_the_box_does_not_move_the_point_that_is_looked_at() => Assert.Equal(
        "http://example.com/a?-180,180,110",
        Session("<href>http://example.com/a</href><viewBoundScale>20</viewBoundScale><viewFormat>[bboxWest],[bboxEast],[lookatLon]</viewFormat>").Request(new LinkView { West = 100, East = 120 }));

    [Theory]
    [InlineData("onChange", "", null)]
    [InlineData("onInterval", "", 4)]
    [InlineData("onInterval", "<minRefreshPeriod>30</minRefreshPeriod>", 30)]
    [InlineData("onInterval", "<maxSessionLength>3</maxSessionLength>", null)]
    [InlineData("onExpire", "", 60)]
    [InlineData("onExpire", "<expires>1970-01-01T00:05:00Z</expires>", 300)]
    public void The_next_fetch_follows_the_mode_and_the_control(string mode, string control, int? seconds)
    {
        var session = Session($"<refreshMode>{mode}</refreshMode>");
        Assert.True(session.NextFetch <= Start);
        session.Fetched(Start, (NetworkLinkControl)KmlFile.Parse($"<NetworkLinkControl>{control}</NetworkLinkControl>").Root, TimeSpan.FromSeconds(60), Start.AddDays(1));
        Assert.Equal(seconds, (int?)(session.NextFetch - Start)?.TotalSeconds);
    }

    [Fact]
    public void The_view_and_the_region_bring_fetches_about()
    {
        var (onStop, onRegion) = (Session("<viewRefreshMode>onStop</viewRefreshMode><viewRefreshTime>7</viewRefreshTime>"), Session("<viewRefreshMode>onRegion</viewRefreshMode>"));
        onStop.Fetched(Start);
        onStop.ViewStopped(Start.AddSeconds(10));
        Assert.Equal(Start.AddSeconds(17), onStop.NextFetch);
        onStop.ViewMoved();
        Assert.Null(onStop.NextFetch ?? onRegion.NextFetch);
        onRegion.RegionActivated(Start);
        Assert.Equal(Start, onRegion.NextFetch);
    }

    [Fact]
    public void A_control_renames_the_link_and_shows_its_message_once()
    {
        var link = new NetworkLink { Name = "old", Link = new() { Href = "a.kml" } };
        var (session, control) = (new LinkSession(link.Link), new NetworkLinkControl { LinkName = "new", Message = "hello" });
        Assert.Equal(("hello", null, "new"), (session.Fetched(Start, control), session.Fetched(Start, control), link.Name));
        link.Link.Href = "b.kml";
        Assert.Equal(Start, session.NextFetch);
    }

    private static LinkSession Session(string link) => new((Link)KmlFile.Parse($"<Link>{link}</Link>").Root);
}
