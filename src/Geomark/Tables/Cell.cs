using System.Globalization;
using Geomark.Features;
using Geomark.GeoJson;

namespace Geomark.Tables;

internal enum ColumnType : byte
{
    Null,
    Boolean,

    /// <summary>A whole number that a double holds exactly too.</summary>
    Integer,

    /// <summary>One that takes all of 64 bits.</summary>
    LargeInteger,
    Real,

    /// <summary>Spelled 2024-03-31.</summary>
    Date,

    /// <summary>Spelled 2024-03-31T14:30:00Z, perhaps with milliseconds. A time in another zone is text, since a column would forget the zone.</summary>
    DateTime,
    Text,
    Json,
}

/// <summary>A value in a table, as it was written and with the narrowest type of column that holds it.</summary>
internal readonly record struct Cell(ColumnType Type, string? Text)
{
    private const long LargestExact = 1L << 53;

    private static readonly string[] TimeFormats = ["yyyy-MM-dd'T'HH:mm:ss'Z'", "yyyy-MM-dd'T'HH:mm:ss.fff'Z'"];

    public bool Truth => Text == "true";

    public long Integer => long.Parse(Text!, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);

    public double Real => Geomark.Text.DecimalText.TryParse(Text, out var number) ? number : double.NaN;

    public DateTime Time => TimeOf(Text!)!.Value;

    /// <summary>The narrowest type that holds the values of two others and changes none.</summary>
    public static ColumnType Widest(ColumnType one, ColumnType other) => (one < other ? (one, other) : (other, one)) switch
    {
        _ when one == other => one,
        (ColumnType.Null, var any) => any,
        (_, ColumnType.Json) => ColumnType.Json,
        (ColumnType.Integer, ColumnType.LargeInteger or ColumnType.Real) and (_, var wider) => wider,
        _ => ColumnType.Text,
    };

    /// <summary>The cell for a value that is not nested.</summary>
    public static Cell Of(PropertyValue value) => new(value.Kind switch
    {
        PropertyKind.Null => ColumnType.Null,
        PropertyKind.Boolean => ColumnType.Boolean,
        PropertyKind.Integer => !long.TryParse(value.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole) ? ColumnType.Text
            : whole is >= -LargestExact and <= LargestExact ? ColumnType.Integer : ColumnType.LargeInteger,
        PropertyKind.Real => Geomark.Text.DecimalText.TryParse(value.Text, out _) ? ColumnType.Real : ColumnType.Text,
        _ => TimeOf(value.Text!) is null ? ColumnType.Text : value.Text!.Length == 10 ? ColumnType.Date : ColumnType.DateTime,
    }, value.Text);

    /// <summary>How a column of text or JSON spells it.</summary>
    public string? TextIn(ColumnType column) => column == ColumnType.Json && Type is ColumnType.Text or ColumnType.Date or ColumnType.DateTime
        ? JsonBuffer.Quoted(Text!)
        : Text;

    /// <summary>What a message calls the values of a type.</summary>
    public static string Words(ColumnType type) => type switch
    {
        ColumnType.Boolean => "true or false",
        ColumnType.Integer or ColumnType.LargeInteger => "whole numbers",
        ColumnType.Real => "numbers",
        ColumnType.Date => "dates",
        ColumnType.DateTime => "times",
        ColumnType.Json => "JSON",
        _ => "text",
    };

    private static DateTime? TimeOf(string text)
    {
        if (text is not ([_, _, _, _, '-', _, _, '-', _, _] or [_, _, _, _, '-', _, _, '-', _, _, 'T', .., 'Z']))
            return null;
        if (text.Length == 10)
            return DayOf(Digits(text, 0, 4), Digits(text, 5, 2), Digits(text, 8, 2));
        var format = TimeFormats[text.Length == 20 ? 0 : 1];
        return DateTime.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time) ? DateTime.SpecifyKind(time, DateTimeKind.Utc) : null;
    }

    // Dates are common, and parsing by a format takes many times longer.
    private static DateTime? DayOf(int year, int month, int day) =>
        year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new DateTime(year, month, day, 0, 0, 0, DateTimeKind.Utc) : null;

    private static int Digits(string text, int at, int count) => int.TryParse(text.AsSpan(at, count), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
