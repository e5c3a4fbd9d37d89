using System.Xml;
using System.Xml.Schema;

namespace Geomark.Validation;

/// <summary>
/// The base library rejects some restrictions of content that other validators accept, among them those in the profiles of
/// GML 3.1.1. This rewrites them so that they compile, allow the same documents, and still derive from their bases.
/// </summary>
internal sealed class ParticleRestrictions
{
    private const int Rewritings = 2;
    private const string Padding = "_end";

    private readonly Dictionary<(string?, int, int), int> _rejections = [];

    /// <summary>Notes the types that the faults of one compilation are about. False if no rewriting is left to try.</summary>
    public bool Note(IEnumerable<XmlSchemaException> faults)
    {
        var places = faults.Select(fault => fault.SourceSchemaObject).OfType<XmlSchemaComplexType>()
            .Where(type => type.ContentModel?.Content is XmlSchemaComplexContentRestriction).Select(PlaceOf).Distinct().ToList();
        foreach (var place in places)
            _rejections[place] = _rejections.GetValueOrDefault(place) + 1;
        return places.Exists(place => _rejections[place] <= Rewritings);
    }

    /// <summary>Rewrites the noted types in schemas that were read afresh.</summary>
    public void Rewrite(IReadOnlyCollection<XmlSchema> schemas)
    {
        if (_rejections.Count == 0)
            return;
        var types = schemas.SelectMany(schema => schema.Items.OfType<XmlSchemaObject>()
            .Select(item => (item as XmlSchemaElement)?.SchemaType ?? item).OfType<XmlSchemaComplexType>().Select(type => (Schema: schema, Type: type))).ToList();
        var byName = types.ToLookup(each => new XmlQualifiedName(each.Type.Name, each.Schema.TargetNamespace), each => each.Type);
        foreach (var (schema, type) in types)
        {
            if (!_rejections.TryGetValue(PlaceOf(type), out var times))
                continue;
            if (times == 1 && SequenceOf(type) is { Items.Count: 1 })
                Pad(type, byName);
            else
                DeriveInTwoSteps(type, schema);
        }
    }

    private static (string?, int, int) PlaceOf(XmlSchemaObject item) => (item.SourceUri, item.LineNumber, item.LinePosition);

    private static XmlSchemaSequence? SequenceOf(XmlSchemaComplexType type) => type.ContentModel?.Content switch
    {
        XmlSchemaComplexContentRestriction restriction => restriction.Particle,
        XmlSchemaComplexContentExtension extension => extension.Particle,
        _ => type.Particle,
    } as XmlSchemaSequence;

    /// <summary>
    /// A sequence of just the head of a substitution group is taken for a choice, which may not restrict a sequence. An optional
    /// element that no document has keeps it a sequence; the types that it restricts need that too.
    /// </summary>
    private static void Pad(XmlSchemaComplexType? type, ILookup<XmlQualifiedName, XmlSchemaComplexType> byName)
    {
        while (type is not null && SequenceOf(type) is { } sequence && !sequence.Items.OfType<XmlSchemaElement>().Any(element => element.Name == Padding))
        {
            sequence.Items.Add(new XmlSchemaElement { Name = Padding, Form = XmlSchemaForm.Unqualified, MinOccurs = 0 });
            type = type.ContentModel?.Content is XmlSchemaComplexContentRestriction restriction ? byName[restriction.BaseTypeName].FirstOrDefault() : null;
        }
    }

    /// <summary>A restriction to no content, and an extension by the type's own. It works where the base may be empty.</summary>
    private static void DeriveInTwoSteps(XmlSchemaComplexType type, XmlSchema schema)
    {
        var restriction = (XmlSchemaComplexContentRestriction)type.ContentModel!.Content!;
        var name = $"emptied-{Guid.NewGuid():N}";
        type.ContentModel.Content = new XmlSchemaComplexContentExtension { BaseTypeName = new XmlQualifiedName(name, schema.TargetNamespace), Particle = restriction.Particle };
        restriction.Particle = null;
        schema.Items.Add(new XmlSchemaComplexType { Name = name, IsAbstract = true, ContentModel = new XmlSchemaComplexContent { Content = restriction } });
    }
}
