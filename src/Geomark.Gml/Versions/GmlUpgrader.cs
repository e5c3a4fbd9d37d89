using System.Xml;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Moves the parts of a document from GML 2 or 3.1, and from deprecated forms, to GML 3.2. All else stays as it is.</summary>
internal sealed class GmlUpgrader
{
    private readonly ReadContext _context;
    private readonly GmlOutline _outline;
    private readonly NamespaceUpgrade _namespaces;
    private readonly CoordinateUpgrader _coordinates;
    private readonly CrsUpgrade _systems;
    private readonly SchemaUpgrader _schemas;
    private readonly WfsUpgrade? _response;
    private readonly FreshIds _fresh;
    private readonly IdSet _taken = new();
    private readonly bool _isOld;
    private XmlName _id = null!;

    public GmlUpgrader(ReadContext context, Resource document, GmlOutline outline, GmlVersion version, CompanionFiles? companions)
    {
        (_context, _outline, _isOld) = (context, outline, version < GmlVersion.Gml32);
        _response = outline.Root.Name.Is("FeatureCollection", NamespaceUpgrade.Wfs1) ? new WfsUpgrade(context, document) : null;
        _namespaces = new NamespaceUpgrade { MovesWfs = _response is not null };
        _coordinates = new CoordinateUpgrader(context, document);
        _systems = new CrsUpgrade(context.Findings);
        _schemas = new SchemaUpgrader(context, document, companions);
        _fresh = new FreshIds(context, document);
    }

    public IEnumerable<Part> Upgrade(IEnumerable<Part> parts) => (_response?.Upgrade(parts) ?? parts).Select(part =>
    {
        if (part.Node is not Element element || part.Kind == PartKind.End)
            return part;
        if (element.Parent is DocumentNode)
            StartRoot(element);
        if (part.Kind == PartKind.Start)
            UpgradeTag(element);
        else
            UpgradeWhole(element, part.Srs);
        return part;
    });

    // An id and the links to it change alike, without either knowing of the other.
    private static string AsName(string id) => id.IsXmlName() ? id : XmlConvert.EncodeLocalName($"id.{id}");

    // GML 3.2.1 requires an id on every object. Its rings and shells are not objects.
    private static bool NeedsId(Element element)
    {
        if (element.Name.IsGml())
            return element.Is(GmlVocabulary.AbstractGml) && !element.Is(GmlVocabulary.AbstractRing) && !element.Is(GmlVocabulary.Shell);
        if (element.Name.IsWfs())
            return false;
        if (element.Name.Role() == Role.Feature)
            return true;
        return element.Parent is not Element parent ? element.Name.IsCollectionName()
            : parent.Name.IsFeatureMember() || (parent.Name.IsWfs() && parent.Name.IsMemberName()) || (parent.Name.IsGml() && parent.Name.LocalName == "featureProperty")
                || parent.Name.LocalName == "cityObjectMember"
                || (element.FirstElement is { } first && first.Name.IsGml() && first.Name.LocalName is "boundedBy" or "name" or "description");
    }

    private void StartRoot(Element root)
    {
        var declared = root.Attributes.ToArray().Where(each => each.Name is { IsNamespaceDeclaration: true, Prefix.Length: > 0 }).ToList();
        var prefix = declared.Find(each => _namespaces.Of(each.Value) == GmlVersions.Namespace32).Name?.LocalName;
        _id = new XmlName("id", GmlVersions.Namespace32, prefix ?? "gml");
        if (_isOld || _response is not null)
            _schemas.Upgrade(root, _namespaces);
        if (_outline.Root.Name.Namespace == NamespaceUpgrade.Wfs1 && _response is null)
            _context.Findings.Add(GmlOutputRules.NotUpgraded.At(root.Location, $"{root} stays in WFS 1, which takes no GML 3.2; only the GML inside it is upgraded."));
    }

    private void UpgradeWhole(Element element, SrsContext srs)
    {
        if (element.FirstElement is not null)
        {
            srs = srs.Within(element);
            _coordinates.Upgrade(element, srs);
            if (element.Name.IsGml())
            {
                StructureUpgrade.Apply(element);
                _systems.Apply(element);
            }
        }
        UpgradeTag(element);
        foreach (var child in element.Elements)
            UpgradeWhole(child, srs);
    }

    private void UpgradeTag(Element element)
    {
        if (element.Name.IsGml())
        {
            var name = element.Name.LocalName;
            if (element.Name.Namespace != GmlVersions.Namespace32 && Renames.HasNoSuccessor(name))
                _context.Findings.Add(GmlOutputRules.NotUpgraded.At(element.Location, $"{element} has no direct successor in GML 3.2, so only its namespace changed. Rewrite it by hand."));
            var parent = element.Parent as Element;
            var successor = name is "pointMember" or "lineStringMember" or "polygonMember" && parent?.Name.LocalName == "MultiGeometry" ? "geometryMember"
                : name == "pointRep" && parent?.Name.IsGml() is true ? "pointProperty"
                // What is left of these could not be read.
                : name == "coord" ? name
                : Renames.OfElement(name);
            if (successor != name)
                element.Name = element.Name.WithLocalName(successor);
        }
        _namespaces.Apply(element);
        if (!element.Attributes.IsEmpty)
            UpgradeAttributes(element);
        if (element.Id() is null && NeedsId(element))
            element.SetAttribute(_id, _fresh.Next(element.Name.LocalName));
    }

    private void UpgradeAttributes(Element element)
    {
        for (var i = element.Attributes.Length - 1; i >= 0; i--)
        {
            var (name, value) = element.Attributes[i];
            if (name.IsId() && (_isOld || name.Namespace.Length > 0 || element.Name.IsGml()))
                UpgradeId(element, i);
            else if (name.Is("dimension", "") && element.Name.LocalName is "pos" or "posList" or "lowerCorner" or "upperCorner" && element.Attribute("srsDimension") is null)
                element.RenameAttribute(i, new XmlName("srsDimension"));
            else if (name.Is("href", XmlName.XLinkNamespace) && value is ['#', _, ..] && !value.Contains('(', StringComparison.Ordinal))
                element.SetAttribute(name, XPointer.Unescape(value[1..]).IsXmlName() ? value : $"#{AsName(XPointer.Unescape(value[1..]))}");
        }
    }

    private void UpgradeId(Element element, int index)
    {
        var (name, id) = element.Attributes[index];
        if (name.Namespace.Length == 0 && (element.Is(GmlVocabulary.Envelope) || element.Attribute("id", GmlVersions.Namespace32) is not null))
        {
            _context.Findings.Add(GmlOutputRules.IdDropped.At(element.Location, $"GML 3.2 has no place for the {name} of {element}, so it is left out."));
            element.SetAttribute(name, null);
            return;
        }
        var free = AsName(id);
        if (!_taken.TryTake(free))
            free = _fresh.Next(free);
        if (free != id)
            _context.Findings.Add(GmlOutputRules.Id.At(element.Location, $"The id {Quote.Of(id)} is no XML name, or comes twice, so it became {Quote.Of(free)}."));
        element.SetAttribute(name, free);
        if (name.Namespace.Length == 0)
            element.RenameAttribute(index, _id);
    }
}
