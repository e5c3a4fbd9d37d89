using System.Collections.Concurrent;
using Geomark.Kml;
using Geomark.Tests.Cli;
using Geomark.Tests.Core.Resources;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class WatchTests
{
    [Fact]
    public void Only_what_is_due_is_fetched_and_updates_add_up()
    {
        static string News(string cookie, string id) =>
            $"<kml><NetworkLinkControl><cookie>{cookie}</cookie><Update><targetHref>base.kml</targetHref><Create><Folder targetId='f'><Placemark id='{id}'/></Folder></Create></Update></NetworkLinkControl></kml>";
        var asked = new ConcurrentQueue<string>();
        using var server = new LoopbackServer(path =>
        {
            asked.Enqueue(path);
            return LoopbackServer.Ok(path switch { "/base.kml" => Document("<Folder id='f'/>"), "/news" => News("n=1", "a"), "/news?n=1" => News("n=2", "b"), _ => "<kml><cut" });
        });
        var file = KmlFile.Parse(
            Document(LinkTo($"{server.Address}/base.kml") + Refreshing($"{server.Address}/news")), new() { Access = new() { AllowNetwork = true, AllowedHosts = ["127.0.0.1"] } });

        var states = file.Watch(cancellation: TestContext.Current.CancellationToken).Take(3).Select(flat => string.Concat(flat.Descendants<Placemark>().Select(each => each.Id))).ToList();

        Assert.Equal(["a", "ab", "ab"], states);
        Assert.Equal(["/base.kml", "/news", "/news?n=1", "/news?n=2"], asked);
        Assert.Contains("keeps what it gave before", Assert.Single(file.Findings.Findings).Message, StringComparison.Ordinal);
        Assert.Equal(2, file.Descendants<NetworkLink>().Count());
    }

    [Theory, InlineData(false), InlineData(true)]
    public void What_a_refresh_brings_is_not_hidden_by_what_was_kept(bool isInner)
    {
        using var files = new Scratch();
        void Publish(string name) => files.Write("feed.kmz", isInner ? Scratch.Zip(("doc.kml", Document(LinkTo("in.kml"))), ("in.kml", Document(Named(name)))) : Scratch.Zip(("doc.kml", Document(Named(name)))));
        Publish("Early");
        var file = KmlFile.Load(files.Write("live.kml", Document((isInner ? "" : LinkTo("feed.kmz")) + Refreshing("feed.kmz"))));

        var states = file.Watch(cancellation: TestContext.Current.CancellationToken).Take(2).Select(flat => flat.Descendants<Placemark>().Single().Name).Select(name =>
        {
            File.Delete(files["feed.kmz"]);
            Publish("Late");
            return name;
        });

        Assert.Equal(["Early", "Late"], states.ToList());
    }

    // KML 2.3, 13.2.2. A link that has expired is fetched again, and its second answer never expires.
    [Theory]
    [InlineData("", 1)]
    [InlineData("Cache-Control: max-age=0\r\n", 2)]
    [InlineData("Cache-Control: max-age=600\r\nAge: 600\r\n", 2)]
    [InlineData("Cache-Control: max-age=600, no-cache\r\n", 2)]
    [InlineData("Cache-Control: max-age=0\r\nExpires: Fri, 01 Jan 2100 00:00:00 GMT\r\n", 2)]
    [InlineData("Date: Fri, 01 Jan 2100 00:00:00 GMT\r\nExpires: Fri, 01 Jan 2100 00:00:00 GMT\r\n", 2)]
    [InlineData("Expires: 0\r\n", 2)]
    public void The_headers_of_an_answer_say_when_it_expires(string headers, int states)
    {
        var answers = new ConcurrentQueue<string>([headers]);
        using var server = new LoopbackServer(_ => LoopbackServer.Ok(Scratch.Zip(("doc.kml", Document(Named("a")))), answers.TryDequeue(out var first) ? first : ""));
        var file = KmlFile.Parse(
            Document($"<NetworkLink><Link><href>{server.Address}/a.kmz</href><refreshMode>onExpire</refreshMode></Link></NetworkLink>"), new() { Access = new() { AllowNetwork = true, AllowedHosts = ["127.0.0.1"] } });

        Assert.Equal(states, file.Watch(cancellation: TestContext.Current.CancellationToken).Count());
    }

    [Fact]
    public void An_answer_is_fresh_for_its_lifetime_less_its_age()
    {
        using var answer = new HttpResponseMessage { Headers = { Date = DateTimeOffset.UnixEpoch, Age = TimeSpan.FromSeconds(20) }, Content = new StringContent("") };
        answer.Content.Headers.Expires = DateTimeOffset.UnixEpoch.AddMinutes(1);

        Assert.Equal(TimeSpan.FromSeconds(40), Geomark.Resources.Downloader.FreshnessOf(answer));
    }

    [Fact]
    public void The_command_writes_each_state_and_ends_with_the_session()
    {
        using var shell = new Shell();
        shell.Files.Write("live.kml", Document(Refreshing("ship.kmz")));
        shell.Files.Write("ship.kmz", Scratch.Zip(("doc.kml", Document(LinkTo("part.kml"))), ("part.kml", Document(Named("Early")))));
        shell.Files.Write("next.kmz", Scratch.Zip(("doc.kml", $"<kml><NetworkLinkControl><maxSessionLength>0</maxSessionLength></NetworkLinkControl>{Named("Late")}</kml>")));

        shell.Output("geomark kml flatten live.kml out.kml --watch & until grep -qs Early out.kml || ! kill -0 $!; do sleep 0.1; done; mv next.kmz ship.kmz; wait $!");

        Assert.Equal("Late", KmlFile.Load(shell.Files["out.kml"]).Descendants<Placemark>().Single().Name);
    }

    private static string Refreshing(string href) => $"<NetworkLink><Link><href>{href}</href><refreshMode>onInterval</refreshMode><refreshInterval>0.01</refreshInterval></Link></NetworkLink>";
}
