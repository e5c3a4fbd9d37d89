using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A structured address in OASIS xAL 2.0. It has one of these parts; the rarer parts of xAL are reached through the element. See KML 2.3, 9.1.</summary>
[Element("xal:AddressDetails", Clause = "9.1")]
public sealed partial class AddressDetails : ElementView
{
    [Attr("AddressType")] public partial string? AddressType { get; set; }
    [Child("xal:Address")] public partial string? Address { get; set; }
    [Child] public partial XalAddressLines? AddressLines { get; set; }
    [Child] public partial XalCountry? Country { get; set; }
    [Child] public partial XalAdministrativeArea? AdministrativeArea { get; set; }
    [Child] public partial XalLocality? Locality { get; set; }
    [Child] public partial XalThoroughfare? Thoroughfare { get; set; }
}

/// <summary>A part of an address, which may also be given as free lines.</summary>
[ComplexType]
public abstract partial class XalPart : ElementView
{
    [Child("xal:AddressLine")] public partial ValueList<string> Lines { get; }
}

/// <summary>An address as free lines.</summary>
[Element("xal:AddressLines")]
public sealed partial class XalAddressLines : XalPart;

/// <summary>A country, and the part of the address inside it.</summary>
[Element("xal:Country")]
public sealed partial class XalCountry : XalPart
{
    [Child("xal:CountryNameCode")] public partial ValueList<string> NameCodes { get; }
    [Child("xal:CountryName")] public partial ValueList<string> Names { get; }
    [Child] public partial XalAdministrativeArea? AdministrativeArea { get; set; }
    [Child] public partial XalLocality? Locality { get; set; }
    [Child] public partial XalThoroughfare? Thoroughfare { get; set; }
}

/// <summary>A state or province.</summary>
[Element("xal:AdministrativeArea")]
public sealed partial class XalAdministrativeArea : XalPart
{
    [Child("xal:AdministrativeAreaName")] public partial ValueList<string> Names { get; }
    [Child] public partial XalSubAdministrativeArea? SubAdministrativeArea { get; set; }
    [Child] public partial XalLocality? Locality { get; set; }
    [Child] public partial XalPostalCode? PostalCode { get; set; }
}

/// <summary>A county or district.</summary>
[Element("xal:SubAdministrativeArea")]
public sealed partial class XalSubAdministrativeArea : XalPart
{
    [Child("xal:SubAdministrativeAreaName")] public partial ValueList<string> Names { get; }
    [Child] public partial XalLocality? Locality { get; set; }
    [Child] public partial XalPostalCode? PostalCode { get; set; }
}

/// <summary>A town or village.</summary>
[Element("xal:Locality")]
public sealed partial class XalLocality : XalPart
{
    [Child("xal:LocalityName")] public partial ValueList<string> Names { get; }
    [Child] public partial XalThoroughfare? Thoroughfare { get; set; }
    [Child] public partial XalDependentLocality? DependentLocality { get; set; }
    [Child] public partial XalPostalCode? PostalCode { get; set; }
}

/// <summary>A part of a town.</summary>
[Element("xal:DependentLocality")]
public sealed partial class XalDependentLocality : XalPart
{
    [Child("xal:DependentLocalityName")] public partial ValueList<string> Names { get; }
    [Child] public partial XalThoroughfare? Thoroughfare { get; set; }
    [Child] public partial XalDependentLocality? DependentLocality { get; set; }
    [Child] public partial XalPostalCode? PostalCode { get; set; }
}

/// <summary>A street.</summary>
[Element("xal:Thoroughfare")]
public sealed partial class XalThoroughfare : XalPart
{
    [Child("xal:ThoroughfareNumber")] public partial ValueList<string> Numbers { get; }
    [Child("xal:ThoroughfareName")] public partial ValueList<string> Names { get; }
    [Child] public partial XalDependentLocality? DependentLocality { get; set; }
    [Child] public partial XalPostalCode? PostalCode { get; set; }
}

/// <summary>A postal code.</summary>
[Element("xal:PostalCode")]
public sealed partial class XalPostalCode : XalPart
{
    [Child("xal:PostalCodeNumber")] public partial ValueList<string> Numbers { get; }
}
