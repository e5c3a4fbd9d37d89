using Geomark.Features;
using Geomark.GeoJson;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes features as GML, with a schema beside it. The extent comes first but is known last, so the members wait in a spill file.</summary>
internal sealed class GmlFeatureWriter : IFeatureWriter
{
    public const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private const int FullAt = 1 << 16;
    private const string CollectionId = "collection";

    private static readonly Func<string, bool> IsReservedInFeature = name => name == GeneratedNames.Geometry;
    private static readonly Func<string, bool> IsTimeName = name => TimeProperties.Names.Contains(name.TrimStart('_'));

    private readonly Stream _target;
    private readonly GmlVersion _version;
    private readonly ReadContext _source;
    private readonly XmlName _member;
    private readonly XmlName _id;
    private readonly string? _schema;
    private readonly GeometryPreparer _preparer;
    private readonly PropertyWriter _properties;
    private readonly HistoryWriter _history;
    private readonly TagWriter _output = new(depth: 1);
    private readonly GmlIds _ids = new();
    private readonly PlainFields _fields = new();
    private readonly Field _collection = new(GeneratedNames.Of("FeatureCollection"));
    private readonly Dictionary<string, FeatureType> _types = [];
    private readonly FileStream _members;
    private readonly ComplexWriter? _complex;
    private readonly Func<Geometry, GeometryType?> _writeGeometry;
    private Feature _feature = null!;

    public GmlFeatureWriter(Stream target, GmlVersion version, WriteSettings settings, ReadContext source, ComplexWriter? complex = null)
    {
        (_target, _version, _source, _complex) = (target, version, source, complex);
        _member = version >= GmlVersion.Gml32 ? GeneratedNames.Of("featureMember") : new("featureMember", version.Namespace(), "gml");
        _id = version == GmlVersion.Gml2 ? new("fid") : new("id", version.Namespace(), "gml");
        _schema = settings.Companions?.Add(".xsd", stream => new SchemaWriter(version, hasComplex: complex is not null).Write(stream, _collection, _types.Values));
        _preparer = new GeometryPreparer(version, settings, source.Findings);
        var geometries = GeometryWriterOn(_output);
        _writeGeometry = geometry => _preparer.Prepare(geometry, _feature) is { } ready ? geometries.Write(ready) : null;
        _properties = new PropertyWriter(_output, version, _ids, _writeGeometry, source.Findings);
        _history = new HistoryWriter(_output, version, _ids, _writeGeometry);
        foreach (var id in (complex?.Ids ?? []).Prepend(CollectionId))
            _ids.TryTake(id);
        _members = SpillFile.Create(bufferSize: 0);
    }

    public static void DeclarePrefixes(TagWriter output, GmlVersion version) => output
        .Attribute(XmlName.Declaring(GeneratedNames.Prefix), GeneratedNames.Namespace)
        .Attribute(XmlName.Declaring("gml"), version.Namespace())
        .Attribute(XmlName.Declaring("xlink"), XmlName.XLinkNamespace);

    public void Write(Feature feature)
    {
        (_feature, _properties.Location) = (feature, feature.Location);
        var (type, fields, replaced) = (TypeOf(feature), _fields.Of(feature), _output.Replaced);
        var keepsId = feature.Id is { Kind: PropertyKind.Text, Text: { } id } && _ids.TryTake(id);
        _output.Line(_member).Line(type.Content.Name).Attribute(_id, keepsId ? feature.Id.Text : _ids.NextFeature());
        if (_complex is null)
            type.Histories = Math.Max(type.Histories, _history.Write(feature.Geometry, ref fields));
        if (_complex?.Expressions.ContainsKey(feature) is true)
            WriteExpressions(type.Geometry, feature);
        else if (feature.Geometry is not null)
            _properties.WriteProperty(type.Geometry, PropertyValue.Of(feature.Geometry));
        if (feature is { Geometry: not null, GeometryName: { } geometryName })
            _properties.WriteProperty(type.GeometryName, PropertyValue.Of(geometryName));
        if (feature.HasHtmlDescription)
            _properties.WriteProperty(type.DescriptionFormat, PropertyValue.Of("html"));
        if (!keepsId && feature.Id.Kind != PropertyKind.Null)
        {
            _source.Findings.Add(GmlOutputRules.Id.At(feature.Location, $"An id that is no XML name, or comes twice, cannot be a {_id}. It is in the field {GeneratedNames.SourceId}, which geomark reads back as the id."));
            _properties.WriteProperty(type.SourceId, feature.Id);
        }
        _properties.WriteChildren(type.Content, fields, IsReservedInFeature, feature.Time is null ? null : IsTimeName);
        _output.End(2);
        ReportReplaced(replaced, feature.Location);
        SpillIfFull();
    }

    public void Complete(PropertyMap properties, Location source)
    {
        _feature = new Feature { Location = source };
        _complex?.WriteComplex(_output, geometry => _writeGeometry(geometry), SpillIfFull);
        var head = new TagWriter();
        head.Markup(Declaration).Line(_collection.Name).Attribute(_id, CollectionId);
        DeclarePrefixes(head, _version);
        head.Attribute(XmlName.Declaring("xsi"), XmlName.XsiNamespace)
            .Attribute(new("schemaLocation", XmlName.XsiNamespace, "xsi"), _schema is null ? null : $"{GeneratedNames.Namespace} {_schema}");
        GeometryWriterOn(head).WriteBoundedBy(_preparer.Extent, _preparer.Crs);

        // Among the collection's own properties, an id or a name that ends in "member" would be taken for a feature.
        var replaced = _output.Replaced;
        (_properties.Location, _properties.WritesIds) = (source, false);
        _properties.WriteChildren(_collection, properties, name => new XmlName(name) is var own && (own.IsMemberName() || own.IsNestedCollection()));
        ReportReplaced(replaced, source);
        _output.Markup($"\n</{_collection.Name}>\n");

        head.DrainTo(_target);
        _members.Position = 0;
        _members.CopyTo(_target, 1 << 18);
        _output.DrainTo(_target);
        _target.Flush();
        _preparer.Complete();
        foreach (var type in _types.Values)
            ReportLostTypes(type.Fields, GeneratedNames.Decode(type.Content.Name), source);
        if (_schema is null)
            _source.Findings.Add(GmlOutputRules.NoSchema.At(source, "A stream has no place for the schema, without which every value reads as text. Write to a file to get one beside it."));
    }

    public void Dispose() => _members.Dispose();

    private void SpillIfFull()
    {
        if (_output.Length >= FullAt)
            _output.DrainTo(_members);
    }

    private void WriteExpressions(Field field, Feature feature)
    {
        field.Expressions = Math.Max(Math.Max(field.Expressions, 1), _complex!.Expressions[feature].Count);
        field.Note(GeometryType.Any);
        _complex.WriteExpressions(_output.Line(field.Name), feature, _ids);
        _output.End();
    }

    private GeometryWriter GeometryWriterOn(TagWriter output) => new(output, _version, _ids, _source.Options.AxisOrder == AxisOrder.NorthEast, _preparer.Definitions);

    private FeatureType TypeOf(Feature feature)
    {
        var layer = feature.Layer ?? _source.Input.Stem;
        if (_types.TryGetValue(layer, out var type))
            return type;
        var name = GeneratedNames.Encode(layer, isReserved: new XmlName(layer).IsNestedCollection());
        if (name != layer)
            _source.Findings.Add(GmlOutputRules.Name.At(feature.Location, $"The layer {Quote.Of(layer)} is written as {name}, as its own name cannot stand there. geomark reads it back as it was."));
        return _types[layer] = new FeatureType(GeneratedNames.Of(name));
    }

    private void ReportReplaced(long before, Location location)
    {
        if (_output.Replaced > before)
            _source.Findings.Add(GmlOutputRules.Character.At(location, "A text has control characters, which XML cannot hold; each became U+FFFD."));
    }

    private void ReportLostTypes(IEnumerable<Field> fields, string owner, Location source)
    {
        foreach (var field in fields)
        {
            var path = field.IsWrapper ? owner : $"{owner}.{GeneratedNames.Decode(field.Name)}";
            if (field.LosesTypes)
                _source.Findings.Add(GmlOutputRules.MixedTypes.At(source, $"The field {Quote.Of(path)} has values of several types, and a schema gives it only one. Its numbers and truth values became text."));
            ReportLostTypes(field.Children.Values.Concat(field.Attributes.Values), path, source);
        }
    }
}
