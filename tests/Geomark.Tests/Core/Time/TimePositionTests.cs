using System.Globalization;
using Geomark.Time;

namespace Geomark.Tests.Core.Time;

public sealed class TimePositionTests
{
    [Theory]
    [InlineData("1997", "1997", "1997-01-01T00:00:00Z")]
    [InlineData("1997-07", "1997-07", "1997-07-01T00:00:00Z")]
    [InlineData("1997-05:00", "1997-05:00", "1997-01-01T05:00:00Z")]
    [InlineData("1997-07Z", "1997-07Z", "1997-07-01T00:00:00Z")]
    [InlineData("0001-01-01T05:00:00+02:00", "0001-01-01T05:00:00+02:00", "0001-01-01T03:00:00Z")]
    [InlineData("-0044-03-15", "-0044-03-15", "0001-01-01T00:00:00Z")]
    [InlineData("12000Z", "12000Z", "9999-12-31T23:59:59.9999999Z")]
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
        ["", "01/02/2024", "2023-02-29", "2024-13", "-0000", "012345", "-0001-02-29", "123456789012-01", "2024-03-0500", "2024-01-01T25:00:00", "2024-01-01T10:60:00", "2024-01-01T10:00:00+01:99", "45000", "20240331", "1700000000"],
        text => Assert.False(TimePosition.TryParse(text, out _)));

    // White space takes a text past the short cut for the usual spellings.
    [Fact]
    public void The_usual_spellings_are_read_as_any_other() => Assert.All(
        ["2024-02-29", "2023-02-29", "0001-01-01", "0000-01-01", "9999-12-31", "20x4-01-01", "2024-00-10", "2024-03-31T23:59:59Z", "2024-03-31T24:00:00Z", "2016-12-31T23:59:60Z", "2024-03-31T1x:00:00Z"],
        text => Assert.Equal((TimePosition.TryParse($" {text}", out var padded), padded), (TimePosition.TryParse(text, out var plain), plain)));

    [Fact]
    public void Positions_of_any_year_are_in_order()
    {
        string[] texts =
        [
            "-4540000000", "-66000000", "-10000-12", "-0401-12-31T23:59:59Z", "-0400", "-0400-02-29", "-0044-03-15", "-0001", "0000", "0001-01-01T00:00:00+02:00", "0001", "2024",
            "9999-12-31T23:00:00Z", "9999-12-31T24:00:00", "10000-01-01T00:00:01Z", "12000Z", "5000000000-01",
        ];

        Assert.Equal(texts, Enumerable.Reverse(texts).Select(TimePosition.Parse).Order(TimePosition.ByStart).Select(position => position.Text));
    }

    [Theory]
    [InlineData("-0044", "-0044-12-31T23:59:59Z", true)]
    [InlineData("-0044", "-0043-01-01T00:00:00Z", false)]
    [InlineData("-0044", "-0043-01-01T00:00:00+01:00", true)]
    [InlineData("-0004-02", "-0004-02-29", true)]
    [InlineData("-66000000", "-65999999", false)]
    [InlineData("9999", "10000-01-01T00:30:00+01:00", true)]
    [InlineData("9999", "10000Z", false)]
    public void A_far_year_stands_for_the_whole_of_it(string period, string time, bool overlaps) =>
        Assert.Equal(overlaps, TimeExtent.At(TimePosition.Parse(period)).Overlaps(TimePosition.Parse(time)));

    // 400 years are always 146,097 days.
    [Theory]
    [InlineData("-0800", "0000", "-0400-01-01T00:00:00Z")]
    [InlineData("-0400-03-01", "4400-03-01", "2000-03-01T00:00:00Z")]
    [InlineData("12000-01-01", "12000-01-02", "12000-01-01T12:00:00Z")]
    public void Halfway_between_far_positions_is_spelled_in_its_own_year(string from, string to, string middle) =>
        Assert.Equal(middle, TimePosition.Between(TimePosition.Parse(from), TimePosition.Parse(to), 0.5).Text);

    [Fact]
    public void An_extent_orders_by_instant_and_not_by_text()
    {
        Assert.True(TimePosition.TryParse("2024-01-01T12:00:00+05:00", out var early));
        Assert.True(TimePosition.TryParse("2024-01-01T08:00:00Z", out var late));
        Assert.Equal(new TimeExtent(early, late), TimeExtent.Around([late, null, early]));
    }
}
