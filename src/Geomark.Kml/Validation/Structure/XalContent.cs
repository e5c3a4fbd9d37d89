using System.Text.RegularExpressions;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>
/// The structure of an address in OASIS xAL 2.0, which KML's schema imports. The model declares only its common parts, and its
/// nested choices are more than a descriptor can say, so each element is given here with a pattern of its children.
/// </summary>
internal static partial class XalContent
{
    private const string Side = "=Before|After";
    private const string Spot = "=BeforeName|AfterName|BeforeType|AfterType";
    private const string Delivery = "(PostBox|LargeMailUser|PostOffice|PostalRoute)? Thoroughfare? Premise? DependentLocality? PostalCode? other*";
    private const string StreetName = "ThoroughfarePreDirection? ThoroughfareLeadingType? ThoroughfareName* ThoroughfareTrailingType? ThoroughfarePostDirection?";

    // Names, then attributes, then children. The attribute "other" and the child "other" stand for those of other namespaces.
    private static readonly Dictionary<string, Part> Parts = new Part[]
    {
        new("AddressDetails", "AddressType CurrentStatus ValidFromDate ValidToDate Usage Code AddressDetailsKey other",
            "PostalServiceElements? (Address|AddressLines|Country|AdministrativeArea|Locality|Thoroughfare)? other*"),
        new("PostalServiceElements", "Type other", "AddressIdentifier* EndorsementLineCode? KeyLineCode? Barcode? SortingCode? AddressLatitude? AddressLatitudeDirection? "
            + "AddressLongitude? AddressLongitudeDirection? SupplementaryPostalServiceData* other*"),
        new("SortingCode", "Type Code", ""),
        new("AddressLines", "other", "AddressLine+ other*"),
        new("Country", "other", "AddressLine* CountryNameCode* CountryName* (AdministrativeArea|Locality|Thoroughfare)? other*"),
        new("AdministrativeArea", "Type UsageType Indicator other", "AddressLine* AdministrativeAreaName* SubAdministrativeArea? (Locality|PostOffice|PostalCode)? other*"),
        new("SubAdministrativeArea", "Type UsageType Indicator other", "AddressLine* SubAdministrativeAreaName* (Locality|PostOffice|PostalCode)? other*"),
        new("Locality", "Type UsageType Indicator other", $"AddressLine* LocalityName* {Delivery}"),
        new("DependentLocality", "Type UsageType Connector Indicator other", $"AddressLine* DependentLocalityName* DependentLocalityNumber? {Delivery}"),
        new("Thoroughfare", "Type DependentThoroughfares=Yes|No DependentThoroughfaresIndicator DependentThoroughfaresConnector DependentThoroughfaresType other",
            $"AddressLine* (ThoroughfareNumber|ThoroughfareNumberRange)* ThoroughfareNumberPrefix* ThoroughfareNumberSuffix* {StreetName} DependentThoroughfare? "
            + "(DependentLocality|Premise|Firm|PostalCode)? other*"),
        new("DependentThoroughfare", "Type other", $"AddressLine* {StreetName} other*"),
        new("ThoroughfareNumberRange", $"RangeType=Odd|Even Indicator Separator IndicatorOccurrence{Side} NumberRangeOccurrence{Spot} Type Code other",
            "AddressLine* ThoroughfareNumberFrom ThoroughfareNumberTo"),
        new("ThoroughfareNumberFrom ThoroughfareNumberTo", "Code other", "AddressLine* ThoroughfareNumberPrefix* ThoroughfareNumber+ ThoroughfareNumberSuffix*") { HasText = true },
        new("Premise", "Type PremiseDependency PremiseDependencyType PremiseThoroughfareConnector other", "AddressLine* PremiseName* (PremiseLocation|PremiseNumber+|PremiseNumberRange)? "
            + "PremiseNumberPrefix* PremiseNumberSuffix* BuildingName* (SubPremise+|Firm)? MailStop? PostalCode? Premise? other*"),
        // The schema spells these two with one r.
        new("PremiseNumberRange", $"RangeType Indicator Separator Type IndicatorOccurence{Side} NumberRangeOccurence{Spot}", "PremiseNumberRangeFrom PremiseNumberRangeTo"),
        new("PremiseNumberRangeFrom PremiseNumberRangeTo", "", "AddressLine* PremiseNumberPrefix* PremiseNumber+ PremiseNumberSuffix*"),
        new("SubPremise", "Type other", "AddressLine* SubPremiseName* (SubPremiseLocation|SubPremiseNumber+)? SubPremiseNumberPrefix* SubPremiseNumberSuffix* "
            + "BuildingName* Firm? MailStop? PostalCode? SubPremise? other*"),
        new("Firm", "Type other", "AddressLine* FirmName* Department* MailStop? PostalCode? other*"),
        new("Department", "Type other", "AddressLine* DepartmentName* MailStop? PostalCode? other*"),
        new("MailStop", "Type other", "AddressLine* MailStopName? MailStopNumber? other*"),
        new("LargeMailUser", "Type other", "AddressLine* LargeMailUserName* LargeMailUserIdentifier? BuildingName* Department? PostBox? Thoroughfare? PostalCode? other*"),
        new("PostOffice", "Type Indicator other", "AddressLine* (PostOfficeName+|PostOfficeNumber)? PostalRoute? PostBox? PostalCode? other*"),
        new("PostalRoute", "Type other", "AddressLine* (PostalRouteName+|PostalRouteNumber) PostBox? other*"),
        new("PostBox", "Type Indicator other", "AddressLine* PostBoxNumber PostBoxNumberPrefix? PostBoxNumberSuffix? PostBoxNumberExtension? Firm? PostalCode? other*"),
        new("PostalCode", "Type other", "AddressLine* PostalCodeNumber* PostalCodeNumberExtension* PostTown? other*"),
        new("PostTown", "Type other", "AddressLine* PostTownName* PostTownSuffix?"),
        new("Address AddressLine EndorsementLineCode KeyLineCode Barcode AddressLatitude AddressLatitudeDirection AddressLongitude AddressLongitudeDirection "
            + "SupplementaryPostalServiceData CountryName AdministrativeAreaName SubAdministrativeAreaName LocalityName DependentLocalityName ThoroughfarePreDirection "
            + "ThoroughfareLeadingType ThoroughfareName ThoroughfareTrailingType ThoroughfarePostDirection FirmName DepartmentName MailStopName LargeMailUserName "
            + "PostOfficeName PostalRouteName PostalCodeNumber PostTownName", "Type Code other"),
        new("PremiseLocation PostalRouteNumber PostBoxNumber PostTownSuffix", "Code other"),
        new("BuildingName PremiseName SubPremiseName", $"Type TypeOccurrence{Side} Code other"),
        new("ThoroughfareNumberPrefix PremiseNumberPrefix SubPremiseNumberPrefix", "NumberPrefixSeparator Type Code other"),
        new("ThoroughfareNumberSuffix PremiseNumberSuffix SubPremiseNumberSuffix", "NumberSuffixSeparator Type Code other"),
        new("AddressIdentifier", "IdentifierType Type Code other"),
        new("CountryNameCode", "Scheme Code other"),
        new("DependentLocalityNumber", $"NameNumberOccurrence{Side} Code other"),
        new("ThoroughfareNumber", $"NumberType=Single|Range Type Indicator IndicatorOccurrence{Side} NumberOccurrence{Spot} Code other"),
        new("PremiseNumber", $"NumberType=Single|Range Type Indicator IndicatorOccurrence{Side} NumberTypeOccurrence{Side} Code other"),
        new("SubPremiseNumber", $"Indicator IndicatorOccurrence{Side} NumberTypeOccurrence{Side} PremiseNumberSeparator Type Code other"),
        new("SubPremiseLocation", "Code"),
        new("MailStopNumber", "NameNumberSeparator Code other"),
        new("LargeMailUserIdentifier", "Type Indicator Code other"),
        new("PostOfficeNumber", $"Indicator IndicatorOccurrence{Side} Code other"),
        new("PostBoxNumberPrefix", "NumberPrefixSeparator Code other"),
        new("PostBoxNumberSuffix", "NumberSuffixSeparator Code other"),
        new("PostBoxNumberExtension", "NumberExtensionSeparator other"),
        new("PostalCodeNumberExtension", "Type NumberExtensionSeparator Code other"),
    }.SelectMany(part => ExactType.Words(part.Names), (part, name) => KeyValuePair.Create(name, part)).ToDictionary();

    /// <summary>Checks an element of xAL and all in it. Those of other namespaces are handed on.</summary>
    public static void Check(Element element, Action<Element, string> report, Action<Element> checkForeign)
    {
        if (!Parts.TryGetValue(element.Name.LocalName, out var part))
            return;
        var space = element.Name.Namespace;
        string Word(XmlName name, string own) => name.Namespace == own && name.LocalName != "other" ? name.LocalName : name.Namespace is "" || name.Namespace == space ? "?" : "other";
        foreach (var (name, value) in element.Attributes)
        {
            if (name.IsNamespaceDeclaration || name.Namespace == XmlName.XsiNamespace)
                continue;
            if (!part.Attributes.TryGetValue(Word(name, ""), out var words))
                report(element, $"The attribute {name} is not allowed on {element}. Remove it.");
            else if (words.Length > 0 && !words.Contains(value.Trim()))
                report(element, $"The {name} of {element} is {Quote.Of(value)}, but should be one of {string.Join(", ", words)}.");
        }
        if (!part.HasText && !ExactType.Trim(element.Text).IsEmpty)
            report(element, $"{element} may hold no text, but has {Quote.Of(ExactType.Trim(element.Text))}. Put it in the element that it belongs to.");
        if (!part.Pattern.IsMatch(string.Concat(element.Elements.Select(child => $"{Word(child.Name, space)},"))))
            report(element, $"The children of {element} are not as xAL has them. {(part.Children is "" ? "Remove them" : $"Keep to this order and number: {part.Children}")}.");
        foreach (var child in element.Elements)
        {
            if (child.Name.Namespace == space)
                Check(child, report, checkForeign);
            else
                checkForeign(child);
        }
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Name();

    /// <summary>Elements of one type. Without a pattern of children, they hold text.</summary>
    private sealed class Part(string names, string attributes, string? children = null)
    {
        public string Names => names;

        public string Children => children ?? "";

        public bool HasText { get; init; } = children is null;

        /// <summary>The values that each may have; empty for any.</summary>
        public Dictionary<string, string[]> Attributes { get; } = ExactType.Words(attributes).Select(each => each.Split('=', '|')).ToDictionary(each => each[0], each => each[1..]);

        public Regex Pattern => field ??= new($@"\A{Name().Replace(Children, "(?:$0,)")}\z", RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture);
    }
}
