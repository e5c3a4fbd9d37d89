using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A unit of measure. One of this very type has no known relation to any other (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public partial class UnitDefinition : Definition
{
    [Child("quantityType")] public partial StringOrRef? QuantityType { get; set; }
    [Child] public partial Reference? QuantityTypeReference { get; set; }
    [Child("catalogSymbol")] public partial Code? CatalogSymbol { get; set; }
}

/// <summary>A unit that a system of units does not derive from others (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class BaseUnit : UnitDefinition
{
    [Child(Required = true)] public partial Reference? UnitsSystem { get; set; }
}

/// <summary>A product of powers of other units (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class DerivedUnit : UnitDefinition
{
    [Child(Required = true)] public partial ViewList<DerivationUnitTerm> Terms { get; }
}

/// <summary>A unit that a factor or a formula converts to a preferred one (GML 3.1, clause 16).</summary>
[Element(Clause = "16")]
public sealed partial class ConventionalUnit : UnitDefinition
{
    [Child("conversionToPreferredUnit", Choice = "conversion")] public partial ConversionToPreferredUnit? Conversion { get; set; }
    [Child("roughConversionToPreferredUnit", Choice = "conversion")] public partial ConversionToPreferredUnit? RoughConversion { get; set; }
    [Child] public partial ViewList<DerivationUnitTerm> Terms { get; }
}

/// <summary>Names a unit (GML 3.1, clause 16).</summary>
[Element("unitOfMeasure", Clause = "16")]
public sealed partial class UnitOfMeasure : ElementView
{
    [Attr(Required = true)] public partial string? Uom { get; set; }
}

/// <summary>A unit and the power that it has in another (GML 3.1, clause 16).</summary>
[Element("derivationUnitTerm", Clause = "16")]
public sealed partial class DerivationUnitTerm : ElementView
{
    [Attr(Required = true)] public partial string? Uom { get; set; }
    [Attr] public partial int? Exponent { get; set; }
}

/// <summary>How a value becomes one in the unit <see cref="Uom"/> (GML 3.1, clause 16).</summary>
[Element("conversionToPreferredUnit", "roughConversionToPreferredUnit", Clause = "16")]
public sealed partial class ConversionToPreferredUnit : ElementView
{
    [Attr(Required = true)] public partial string? Uom { get; set; }
    [Child(Choice = "way")] public partial double? Factor { get; set; }
    [Child(Choice = "way")] public partial UnitFormula? Formula { get; set; }
}

/// <summary>The conversion y = (a + b·x) / (c + d·x) (GML 3.1, clause 16).</summary>
[ComplexType(Clause = "16")]
public sealed partial class UnitFormula : ElementView
{
    [Child(Default = 0)] public partial double? A { get; set; }
    [Child(Required = true)] public partial double? B { get; set; }
    [Child(Required = true)] public partial double? C { get; set; }
    [Child(Default = 0)] public partial double? D { get; set; }
}

/// <summary>An angle in degrees with minutes and seconds, or with decimal minutes (GML 3.1, clause 16).</summary>
[Element("dmsAngle", "dmsAngleValue", Clause = "16")]
public sealed partial class DmsAngle : ElementView
{
    private const string BelowSixty = @"\s*\+?(0*[0-5]?[0-9](\.[0-9]*)?|\.[0-9]+)\s*";

    [Child(Required = true)] public partial WholeDegrees? Degrees { get; set; }
    [Child(Choice = "minutes", Pattern = BelowSixty)] public partial double? DecimalMinutes { get; set; }
    [Child(Choice = "minutes", Pattern = @"\s*\+?0*[0-5]?[0-9]\s*")] public partial int? Minutes { get; set; }
    [Child(Pattern = BelowSixty)] public partial double? Seconds { get; set; }

    /// <summary>The angle in decimal degrees, negative to the south and west; null if a part is missing, malformed or out of range.</summary>
    public double? ToDegrees()
    {
        var minutes = DecimalMinutes ?? Minutes ?? 0;
        var seconds = Seconds ?? 0;
        if (Degrees?.Value is not (>= 0 and < 360 and var whole) || minutes is not (>= 0 and < 60) || seconds is not (>= 0 and < 60) || Faults().Any())
            return null;
        var size = whole + (minutes / 60) + (seconds / 3600);
        return Degrees.Direction?.Trim() switch
        {
            null or "N" or "E" or "+" => size,
            "S" or "W" or "-" => -size,
            _ => null,
        };
    }
}

/// <summary>The whole degrees of a <see cref="DmsAngle"/>, and its direction: N, E, S, W, + or - (GML 3.1, clause 16).</summary>
[ComplexType(Clause = "16")]
public sealed partial class WholeDegrees : ElementView
{
    [Attr(Pattern = "[NESW+-]")] public partial string? Direction { get; set; }
    [Content(Pattern = @"\s*\+?0*(3[0-5][0-9]|[12]?[0-9]?[0-9])\s*")] public partial int? Value { get; set; }
}
