using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes properties as elements and attributes, the reverse of <see cref="XmlProperties"/>, and notes each in its <see cref="Field"/>.</summary>
internal sealed partial class PropertyWriter(TagWriter output, GmlVersion version, GmlIds ids, Func<Geometry, GeometryType?> writeGeometry, FindingLog findings)
{
    public const string NilReason = "nilReason";

    private static readonly XmlName Nil = new("nil", XmlName.XsiNamespace, "xsi");

    private readonly XmlName _id = new("id", version.Namespace(), "gml");

    // The entries of every map that is being written, innermost last.
    private readonly List<(Field Field, string Key, PropertyValue Value)> _pending = [];

    /// <summary>Where the feature that is being written starts.</summary>
    public Location Location { get; set; }

    /// <summary>Whether nested objects may keep their ids as <c>gml:id</c>.</summary>
    public bool WritesIds { get; set; } = version != GmlVersion.Gml2;

    /// <summary>Writes the entries of a map that are no attributes, in the order of the schema. A feature has no attributes (GML 3.1, 23.3.5).</summary>
    /// <param name="owner">The element that they go in.</param>
    /// <param name="map">The properties.</param>
    /// <param name="isReserved">For a feature or the collection, the names that mean something else there.</param>
    /// <param name="isTime">Which entries are the feature's time.</param>
    public void WriteChildren(Field owner, PropertyMap map, Func<string, bool>? isReserved = null, Func<string, bool>? isTime = null)
    {
        var (start, isInOrder) = (_pending.Count, true);
        Dictionary<string, List<KeyValuePair<string, PropertyValue>>>? beside = null;
        foreach (var (key, value) in map.Entries)
        {
            if (isReserved is null && IsOwnAttribute(key, value))
                continue;
            if (OwnerOfAttribute(key, value, map) is { } name)
            {
                if (!(beside ??= []).TryGetValue(name, out var attributes))
                    beside[name] = attributes = [];
                attributes.Add(new(key[(name.Length + 1)..], value));
            }
            else
            {
                var field = ChildOf(owner, key, isReserved);
                isInOrder &= _pending.Count == start || _pending[^1].Field.Order < field.Order;
                _pending.Add((field, key, value));
            }
        }
        var end = _pending.Count;
        if (!isInOrder)
            CollectionsMarshal.AsSpan(_pending)[start..].Sort(static (one, other) => one.Field.Order - other.Field.Order);
        for (var i = start; i < end; i++)
        {
            var (field, key, value) = _pending[i];
            WriteProperty(field, value, beside?.GetValueOrDefault(key), isTime: isTime?.Invoke(key) is true);
        }
        _pending.RemoveRange(start, end - start);
    }

    /// <summary>Writes one element, or one for each item of a list.</summary>
    public void WriteProperty(Field field, PropertyValue value, List<KeyValuePair<string, PropertyValue>>? beside = null, bool ownLine = true, bool isTime = false)
    {
        var items = value.List;
        field.IsRepeated |= items is not null;
        if (items is [])
            findings.Add(GmlOutputRules.Reshaped.At(Location, $"XML has no empty list, so {Quote.Of(GeneratedNames.Decode(field.Name))} is left out where it is one."));
        for (var i = 0; i < (items?.Count ?? 1); i++)
        {
            _ = ownLine ? output.Line(field.Name) : output.Start(field.Name);
            var isLink = false;
            foreach (var (name, attribute) in CollectionsMarshal.AsSpan(beside))
                isLink |= WriteAttribute(field, name, items is null ? attribute : attribute.List![i], mayBeId: false);
            WriteContent(field, items?[i] ?? value, isLink, isTime);
            output.End();
        }
    }

    private static bool IsSimple(PropertyValue value) => value.Text is not null;

    // An srsName would become the CRS of the geometries below it, and the others would be taken for ids.
    private static bool IsAttributeName(ReadOnlySpan<char> name) => name.IsXmlName() && name is not ("xmlns" or "srsName" or "srsDimension" or "fid" or "gid");

    // GML 3.2 declares nilReason beside every link, as an anyURI.
    private static bool IsAttribute(ReadOnlySpan<char> name, PropertyValue value) =>
        value.Text is { } text && IsAttributeName(name) && (name is not NilReason || (value.Kind == PropertyKind.Text && Address().IsMatch(text)));

    private static bool IsOwnAttribute(string key, PropertyValue value) => key.StartsWith('@') && IsAttribute(key.AsSpan(1), value);

    /// <summary>The one entry of a map that is itself an object with a type's name, as those read from GML are.</summary>
    private static KeyValuePair<string, PropertyValue>? NamedObjectIn(PropertyMap map) =>
        map.Count == 1 && map[0] is { Key: [>= 'A' and <= 'Z', ..] and not (GeneratedNames.Object or GeneratedNames.List), Value.Kind: PropertyKind.Map } only ? only : null;

    private static Field WrapperOf(Field property, string name) =>
        property.Children.TryGetValue(name, out var known) ? known : property.Children[name] = new Field(GeneratedNames.Of(name)) { IsWrapper = true };

    /// <summary>For <c>area@uom</c> beside a simple <c>area</c>, or beside a list of the same length, <c>area</c>.</summary>
    private static string? OwnerOfAttribute(string key, PropertyValue value, PropertyMap map)
    {
        if (key.IndexOf('@', StringComparison.Ordinal) is not (> 0 and var at) || !map.Contains(key[..at]))
            return null;
        var (name, attribute) = (key[..at], key[(at + 1)..]);
        static bool CanCarry(PropertyValue owner) => owner.Kind is not (PropertyKind.Map or PropertyKind.List);
        var fits = map[name].List is { } owners
            ? value.List is { } values && values.Count == owners.Count && values.Any(IsSimple) && values.Zip(owners).All(pair => pair.First.Kind == PropertyKind.Null || (IsAttribute(attribute, pair.First) && CanCarry(pair.Second)))
            : IsAttribute(attribute, value) && CanCarry(map[name]);
        return fits ? name : null;
    }

    // The addresses that every validator takes as an anyURI (RFC 3986, 4.1).
    [GeneratedRegex(@"^([A-Za-z][A-Za-z0-9+.-]*:(//[A-Za-z0-9._-]+(:[0-9]{1,5})?(?=[/?#]|\z)|(?!//))|(?![^/?#]*:|//))([^%#\[\]]|%[0-9A-Fa-f]{2})*(#([^%#]|%[0-9A-Fa-f]{2})*)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Address();

    private Field ChildOf(Field owner, string key, Func<string, bool>? isReserved)
    {
        if (owner.Children.TryGetValue(key, out var field))
            return field;
        var name = GeneratedNames.Encode(key, GeneratedNames.IsAboutFeature(key) || isReserved?.Invoke(key) is true);
        if (name != key)
            findings.Add(GmlOutputRules.Name.At(Location, $"The field {Quote.Of(key)} is written as {name}, as its own name cannot stand there. geomark reads it back as it was."));
        return owner.Children[key] = new Field(GeneratedNames.Of(name), owner.Children.Count);
    }

    /// <summary>Says whether it was a link.</summary>
    private bool WriteAttribute(Field owner, string name, PropertyValue value, bool mayBeId)
    {
        if (value.Text is not { } text)
            return false;
        if (name == "href" && value.Kind == PropertyKind.Text && Address().IsMatch(text))
        {
            output.Attribute(XmlName.XLinkHref, text);
            return owner.HasLink = true;
        }
        if (name == "id" && mayBeId && WritesIds && value.Kind == PropertyKind.Text && ids.TryTake(text))
        {
            owner.HasId = true;
            output.Attribute(_id, text);
            return false;
        }
        var field = owner.AttributeNamed(name);
        field.Note(value);
        output.Attribute(field.Name, text);
        return false;
    }

    private void WriteContent(Field field, PropertyValue value, bool isLink, bool isTime)
    {
        switch (value.Kind)
        {
            case PropertyKind.Null when isLink:
                field.Kinds |= ValueKinds.Empty;
                break;
            case PropertyKind.Geometry when writeGeometry(value.Geometry!) is { } type:
                field.Note(type);
                break;
            case PropertyKind.Null or PropertyKind.Geometry:
                field.IsNillable = true;
                output.Attribute(Nil, "true");
                break;
            case PropertyKind.Map when NamedObjectIn(value.Map!) is var (name, named):
                WriteObject(ChildOf(field, name, null), named.Map!);
                break;
            case PropertyKind.Map:
                WriteObject(WrapperOf(field, GeneratedNames.Object), value.Map!);
                break;
            case PropertyKind.List:
                WriteInnerList(WrapperOf(field, GeneratedNames.List), value);
                break;
            default:
                field.Note(value, isTime);
                output.Text(value.Text!);
                break;
        }
    }

    private void WriteObject(Field type, PropertyMap map)
    {
        output.Line(type.Name);
        foreach (var (key, value) in map.Entries)
        {
            if (IsOwnAttribute(key, value))
                WriteAttribute(type, key[1..], value, mayBeId: true);
        }
        WriteChildren(type, map);
        output.End();
    }

    private void WriteInnerList(Field type, PropertyValue list)
    {
        output.Start(type.Name);
        if (list.List!.Count > 0)
            WriteProperty(ChildOf(type, GeneratedNames.Item, null), list, ownLine: false);
        output.End();
    }
}
