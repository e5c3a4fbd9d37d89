using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes properties as elements and attributes, the reverse of <see cref="XmlProperties"/>, and notes each in its <see cref="Field"/>.</summary>
internal sealed partial class PropertyWriter(TagWriter output, GmlVersion version, GmlIds ids, Func<Geometry, GeometryType?> writeGeometry, FindingLog findings)
{
    private static readonly XmlName Nil = new("nil", XmlName.XsiNamespace, "xsi");

    private readonly XmlName _id = new("id", version.Namespace(), "gml");

    // The entries of every map that is being written, innermost last.
    private readonly List<(Field Field, string Key, PropertyValue Value)> _pending = [];

    /// <summary>Where the feature that is being written starts.</summary>
    public Location Location { get; set; }

    /// <summary>Whether nested objects may keep their ids as <c>gml:id</c>.</summary>
    public bool WritesIds { get; set; } = version != GmlVersion.Gml2;

    /// <summary>Writes the <c>@name</c> entries of a map on the element that was just started.</summary>
    public void WriteAttributes(Field owner, PropertyMap map, bool isObject = false)
    {
        foreach (var (key, value) in map.Entries)
        {
            if (IsOwnAttribute(key, value, isObject))
                WriteAttribute(owner, key[1..], value, mayBeId: !isObject);
        }
    }

    /// <summary>Writes the other entries of a map, in the order of the schema.</summary>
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
            if (IsOwnAttribute(key, value, isObject: isReserved is not null))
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
            Reshaped($"XML has no empty list, so {Quote.Of(GeneratedNames.Decode(field.Name))} is left out where it is one.");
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

    private static bool IsOwnAttribute(string key, PropertyValue value, bool isObject) =>
        key.StartsWith('@') && IsSimple(value) && IsAttributeName(key.AsSpan(1)) && !(isObject && key.AsSpan(1) is "id" or GeneratedNames.GeometryName or GeneratedNames.DescriptionFormat);

    private static bool IsHollow(PropertyMap map)
    {
        foreach (var (key, value) in map.Entries)
        {
            if (!IsOwnAttribute(key, value, isObject: false))
                return false;
        }
        return true;
    }

    /// <summary>For <c>area@uom</c> beside a simple <c>area</c>, or beside a list of the same length, <c>area</c>.</summary>
    private static string? OwnerOfAttribute(string key, PropertyValue value, PropertyMap map)
    {
        if (key.IndexOf('@', StringComparison.Ordinal) is not (> 0 and var at) || !IsAttributeName(key.AsSpan(at + 1)) || !map.Contains(key[..at]))
            return null;
        var name = key[..at];
        static bool CanCarry(PropertyValue owner) => owner.Kind is not (PropertyKind.Map or PropertyKind.List);
        var fits = map[name].List is { } owners
            ? value.List is { } values && values.Count == owners.Count && values.Any(IsSimple) && values.Zip(owners).All(pair => pair.First.Kind == PropertyKind.Null || (IsSimple(pair.First) && CanCarry(pair.Second)))
            : IsSimple(value) && CanCarry(map[name]);
        return fits ? name : null;
    }

    // The addresses that every validator takes as an anyURI (RFC 3986, 4.1).
    [GeneratedRegex(@"^([A-Za-z][A-Za-z0-9+.-]*:(//[A-Za-z0-9._-]+(:[0-9]{1,5})?(?=[/?#]|\z)|(?!//))|(?![^/?#]*:|//))([^%#\[\]]|%[0-9A-Fa-f]{2})*(#([^%#]|%[0-9A-Fa-f]{2})*)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Address();

    private Field ChildOf(Field owner, string key, Func<string, bool>? isReserved)
    {
        if (owner.Children.TryGetValue(key, out var field))
            return field;
        var name = GeneratedNames.Encode(key, key == GeneratedNames.SourceId || isReserved?.Invoke(key) is true);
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
            case PropertyKind.Map:
                field.Kinds |= ValueKinds.Empty;
                if (IsHollow(value.Map!))
                    Reshaped($"XML cannot tell an object without fields from an empty value, so {Quote.Of(GeneratedNames.Decode(field.Name))} is that where it has none. Its attributes stay.");
                WriteAttributes(field, value.Map!);
                WriteChildren(field, value.Map!);
                break;
            case PropertyKind.List:
                field.Kinds |= ValueKinds.Empty;
                Reshaped($"XML has no list of lists, so each inner list of {Quote.Of(GeneratedNames.Decode(field.Name))} became an element with an item for each value.");
                WriteProperty(ChildOf(field, "item", null), value, ownLine: false);
                break;
            default:
                field.Note(value, isTime);
                output.Text(value.Text!);
                break;
        }
    }

    private void Reshaped(string message) => findings.Add(GmlOutputRules.Reshaped.At(Location, message));
}
