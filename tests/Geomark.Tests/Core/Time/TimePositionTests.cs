using System.Globalization;
using Geomark.Time;

namespace Geomark.Tests.Core.Time;

public sealed class TimePositionTests
{
    [Theory]
    [InlineData("1997", "1997", "1997-01-01T00:00:00Z")]
    [InlineData("1997-07", "1997-07", "1997-07-01T00:00:00Z")]
    [InlineData("1997-07-16+02:00", "1997-07-16+02:00", "1997-07-15T22:00:00Z")]
    [InlineData(" 1997-07-16T10:30:15+03:00\n", "1997-07-16T10:30:15+03:00", "1997-07-16T07:30:15Z")]
    [InlineData("1997-07-16T10:30:15.250-0330", "1997-07-16T10:30:15.250-03:30", "1997-07-16T14:00:15.25Z")]
    [InlineData("1997/7/6 9:05:00 UTC", "1997-07-06T09:05:00Z", "1997-07-06T09:05:00Z")]
    [InlineData("1999-12-31T24:00:00", "1999-12-31T24:00:00", "2000-01-01T00:00:00Z")]
    public void A_position_keeps_its_precision_and_knows_its_start(string text, string spelling, string start)
    {
        Assert.True(TimePosition.TryParse(text, out var position));
        Assert.Equal((spelling, DateTimeOffset.Parse(start, CultureInfo.InvariantCulture)), (position.Text, position.Start));
    }

    [Fact]
    public void Impossible_and_ambiguous_times_are_not_read() => Assert.All(
        ["", "01/02/2024", "2023-02-29", "2024-13", "0000", "2024-01-01T25:00:00", "2024-01-01T10:60:00", "2024-01-01T10:00:00+01:99", "9999-12-31T24:00:00", "1700000000"],
        text => Assert.False(TimePosition.TryParse(text, out _)));

    [Fact]
    public void An_extent_orders_by_instant_and_not_by_text()
    {
        Assert.True(TimePosition.TryParse("2024-01-01T12:00:00+05:00", out var early));
        Assert.True(TimePosition.TryParse("2024-01-01T08:00:00Z", out var late));
        Assert.Equal(new TimeExtent(early, late), TimeExtent.Around([late, null, early]));
    }
}
