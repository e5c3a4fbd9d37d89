using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What the first start tags of a document tell about all of it.</summary>
/// <param name="Root">The root's start tag.</param>
/// <param name="IsGml">Whether GML or WFS shows anywhere in them.</param>
/// <param name="IsLoneObject">Whether the root is one feature or geometry, and not something that holds features.</param>
/// <param name="Version">2.1, 3.1, 3.2 or 3.3.</param>
/// <param name="Schema">What the schemas that the root names say.</param>
internal sealed record GmlOutline(Element Root, bool IsGml, bool IsLoneObject, string? Version, ApplicationSchema Schema)
{
    private const int TagsForVersion = 200;
    private const int MostTags = 20_000;

    public static GmlOutline Of(ReadContext context, Resource document)
    {
        using var reader = context.PeekXml(document);
        var root = reader.ReadRoot();
        var schema = new ApplicationSchema(context, document, root);
        reader.WatchNames(schema.Declare);
        var signs = new Signs(root);
        var (element, property) = (root, root);
        for (var count = 0; element is not null && count < (signs is { HasMembers: true, IsGml: true } ? TagsForVersion : MostTags); count++)
        {
            if (element != root && reader.Depth == 1)
                signs.SeeProperty(property = element);
            else if (reader.Depth == 2)
                signs.SeeValue(element, property);
            signs.SeeNames(element);
            element = reader.ReadNext(static _ => true);
        }
        return new(root, signs.IsGml, signs.IsLoneObject, signs.Version, schema);
    }

    private sealed class Signs(Element root)
    {
        private readonly HashSet<string> _holdersOfObjects = [];
        private bool _repeatsObjects;
        private bool _hasGeometry;
        private bool _isCoverage;
        private bool _isGeometry = root.IsShape();

        public bool IsGml { get; private set; }

        public bool HasMembers { get; private set; }

        public string? Version { get; private set; }

        // CityGML 3 declares the walls and parts of a building as its members.
        private bool IsCityObject => root.Name.Namespace.Contains("citygml", StringComparison.Ordinal) && root.Name.Declared()?.Membership is not null && !root.Name.IsCollectionName();

        // A root without an id may be anything, so the scanner looks through it, and takes it as a feature if it finds none inside.
        public bool IsLoneObject => _isGeometry || _isCoverage || (IsObject(root) && !root.Name.IsCollectionName() && !HasMembers && (_hasGeometry || !_repeatsObjects));

        private static bool IsObject(Element element) => element.Id() is not null || element.Name.Role() == Role.Feature;

        public void SeeProperty(Element property)
        {
            _isGeometry |= Shapes.IsContent(property.Name) && !root.Name.IsCollectionName() && root.Name.Role() != Role.Feature;
            _isCoverage |= GmlVocabulary.AbstractDiscreteCoverage_DomainSet.Matches(property);
            // Objects and properties alternate (GML 3.1, clause 7), so an object straight inside the root can only be a member.
            HasMembers |= (property.Name.IsMemberOf(root.Name) && !IsCityObject) || (property.Id() is not null && char.IsUpper(property.Name.LocalName[0]) && !Shapes.MayStart(property));
        }

        public void SeeValue(Element value, Element property)
        {
            if (value.IsShape())
                _hasGeometry |= !SrsContext.IsBoundedBy(property);
            // The time slices of an AIXM feature and the walls of a CityGML building are its parts.
            else if (IsObject(value) && !value.Name.IsGml() && property.Name.LocalName != "timeSlice" && !property.Name.Namespace.Contains("citygml", StringComparison.Ordinal))
                _repeatsObjects |= !_holdersOfObjects.Add(property.Name.LocalName);
        }

        public void SeeNames(Element element)
        {
            IsGml |= element.Name.IsWfs();
            See(element.Name);
            foreach (var (name, value) in element.Attributes)
            {
                See(name);
                IsGml |= name.IsNamespaceDeclaration && element == root && new XmlName("", value).IsGml();
            }
        }

        // GML 2 and 3.1 share a namespace, and differ by the names that 3.1 added.
        private void See(XmlName name)
        {
            var version = name.Namespace.StartsWith("http://www.opengis.net/gml/3.3/", StringComparison.Ordinal) ? "3.3"
                : !name.IsGml() ? null
                : name.Namespace.Contains("/3.2", StringComparison.Ordinal) ? "3.2"
                : name.LocalName is "id" or "pos" or "posList" or "exterior" or "Envelope" or "featureMembers" or "segments" or "patches" ? "3.1"
                : "2.1";
            IsGml |= version is not null;
            if (string.CompareOrdinal(version, Version) > 0)
                Version = version;
        }
    }
}
