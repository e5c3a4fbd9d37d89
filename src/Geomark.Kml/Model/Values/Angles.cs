using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>An angle in degrees whose type has a range. Real files overstep it, so any finite angle is read.</summary>
public interface IAngle
{
    /// <summary>The angle.</summary>
    double Degrees { get; }

    /// <summary>Whether it is one that KML allows for its type.</summary>
    bool IsInRange { get; }
}

/// <summary>An angle from -90 to 90 degrees (KML 2.3, 16.5). It converts to and from a number.</summary>
/// <param name="Degrees">The angle.</param>
public readonly record struct Angle90(double Degrees) : IAngle, IXmlValue<Angle90>
{
    /// <inheritdoc/>
    public bool IsInRange => Degrees is >= -90 and <= 90;

    static string IXmlValue<Angle90>.Expected => "degrees from -90 to 90";

    static bool IXmlValue<Angle90>.IsNumber => true;

    /// <summary>The angle of so many degrees.</summary>
    public static implicit operator Angle90(double degrees) => new(degrees);

    /// <summary>The degrees.</summary>
    public static implicit operator double(Angle90 angle) => angle.Degrees;

    /// <summary>The degrees, as KML spells them.</summary>
    public override string ToString() => DecimalText.Spell(Degrees);

    static bool IXmlValue<Angle90>.TryParse(string text, out Angle90 value) => (DecimalText.TryParse(text, out var degrees), value = degrees).Item1;
}

/// <summary>An angle from -180 to 180 degrees (KML 2.3, 16.3). It converts to and from a number.</summary>
/// <param name="Degrees">The angle.</param>
public readonly record struct Angle180(double Degrees) : IAngle, IXmlValue<Angle180>
{
    /// <inheritdoc/>
    public bool IsInRange => Degrees is >= -180 and <= 180;

    static string IXmlValue<Angle180>.Expected => "degrees from -180 to 180";

    static bool IXmlValue<Angle180>.IsNumber => true;

    /// <summary>The angle of so many degrees.</summary>
    public static implicit operator Angle180(double degrees) => new(degrees);

    /// <summary>The degrees.</summary>
    public static implicit operator double(Angle180 angle) => angle.Degrees;

    /// <summary>The degrees, as KML spells them.</summary>
    public override string ToString() => DecimalText.Spell(Degrees);

    static bool IXmlValue<Angle180>.TryParse(string text, out Angle180 value) => (DecimalText.TryParse(text, out var degrees), value = degrees).Item1;
}

/// <summary>An angle from -360 to 360 degrees (KML 2.3, 16.4). It converts to and from a number.</summary>
/// <param name="Degrees">The angle.</param>
public readonly record struct Angle360(double Degrees) : IAngle, IXmlValue<Angle360>
{
    /// <inheritdoc/>
    public bool IsInRange => Degrees is >= -360 and <= 360;

    static string IXmlValue<Angle360>.Expected => "degrees from -360 to 360";

    static bool IXmlValue<Angle360>.IsNumber => true;

    /// <summary>The angle of so many degrees.</summary>
    public static implicit operator Angle360(double degrees) => new(degrees);

    /// <summary>The degrees.</summary>
    public static implicit operator double(Angle360 angle) => angle.Degrees;

    /// <summary>The degrees, as KML spells them.</summary>
    public override string ToString() => DecimalText.Spell(Degrees);

    static bool IXmlValue<Angle360>.TryParse(string text, out Angle360 value) => (DecimalText.TryParse(text, out var degrees), value = degrees).Item1;
}

/// <summary>An angle from 0 to 180 degrees (KML 2.3, 16.6). It converts to and from a number.</summary>
/// <param name="Degrees">The angle.</param>
public readonly record struct AnglePos180(double Degrees) : IAngle, IXmlValue<AnglePos180>
{
    /// <inheritdoc/>
    public bool IsInRange => Degrees is >= 0 and <= 180;

    static string IXmlValue<AnglePos180>.Expected => "degrees from 0 to 180";

    static bool IXmlValue<AnglePos180>.IsNumber => true;

    /// <summary>The angle of so many degrees.</summary>
    public static implicit operator AnglePos180(double degrees) => new(degrees);

    /// <summary>The degrees.</summary>
    public static implicit operator double(AnglePos180 angle) => angle.Degrees;

    /// <summary>The degrees, as KML spells them.</summary>
    public override string ToString() => DecimalText.Spell(Degrees);

    static bool IXmlValue<AnglePos180>.TryParse(string text, out AnglePos180 value) => (DecimalText.TryParse(text, out var degrees), value = degrees).Item1;
}
