using Geomark.Xml;

namespace Geomark.Gml;

internal enum PieceKind
{
    /// <summary>A whole feature, or a geometry that stands for one.</summary>
    Feature,

    /// <summary>A member property that only links to its feature.</summary>
    Link,

    /// <summary>A node, edge, face or solid of a complex.</summary>
    Primitive,

    /// <summary>The root with all of its content that is not features.</summary>
    File,
}

internal readonly record struct Piece(PieceKind Kind, Element Element, SrsContext Srs, long Weight);

/// <summary>
/// Cuts a GML file into features. A feature is what the schema derives from one, the value of a member property, an object with
/// an id, or an element with a geometry property. Collections and any other wrappers are walked through; features are built whole.
/// </summary>
internal sealed class GmlScanner(Func<ElementReader> open, GmlOutline outline, FindingLog findings)
{
    // More children than this are records, even without ids or geometry, and must not pile up in memory.
    private const int MostProperties = 1000;

    private ElementReader _reader = null!;
    private long _found;

    /// <summary>Whether the values of a coverage have been met, so that features are worth searching for them.</summary>
    public bool HasRanges { get; private set; }

    /// <summary>The same for a valid time.</summary>
    public bool HasTimes { get; private set; }

    /// <summary>Whether a default style has been met.</summary>
    public bool HasStyles { get; private set; }

    public IEnumerable<Piece> Scan()
    {
        using var reader = _reader = open();
        reader.MendAhead();
        reader.WatchNames(name =>
        {
            outline.Schema.Declare(name);
            HasRanges |= CoverageReader.IsRange(name);
            HasStyles |= StyleSheet.IsStyle(name);
            HasTimes |= DynamicFeatureBuilder.IsOfTime(name);
        });
        var root = reader.ReadRoot();
        var pieces = root.Is(GmlVocabulary.TopoComplex) ? Complex(root)
            : outline.IsLoneObject ? Object(root, default)
            : root.Name.IsMemberName() && root.Name.Role() != Role.Feature ? Members(root, default)
            : Wrapper(root, default, parent: null);
        foreach (var piece in pieces)
            yield return piece;
        reader.ReadToEnd();
    }

    private static bool HasGeometryProperty(Element element) => element.Elements.Any(
        property => !SrsContext.IsBoundedBy(property) && property.Elements.Any(value => Shapes.ViewOf(value) is not null));

    private static bool MayBeRecord(Element element) => (element.FirstElement is not null || !element.Name.IsGml()) && !SrsContext.IsBoundedBy(element);

    private Piece Found(PieceKind kind, Element element, SrsContext srs)
    {
        _found += kind == PieceKind.Feature ? 1 : 0;
        return new(kind, element, srs, _reader.TakeWeight());
    }

    private IEnumerable<Piece> Wrapper(Element wrapper, SrsContext srs, Element? parent)
    {
        var (before, outer, kept) = (_found, srs, 0);
        srs = srs.At(wrapper);
        while (_reader.ReadChild(wrapper) is { } child)
        {
            var pieces = child.IsShape() || SrsContext.MayState(child) ? null
                : TopoNames.LeadsToPrimitives(child) ? Primitives(child, srs)
                : child.Name.IsMemberOf(wrapper.Name) && child.Id() is null && child.Name.Role() != Role.Feature ? Members(child, srs, wrapper)
                : child.Name.IsNestedCollection() ? Wrapper(child, srs, wrapper)
                : child.Name.Role() == Role.Feature && wrapper.Name.Role() != Role.Feature ? Object(child, srs)
                : child.Name.IsGml() || (child.Id() is not null && Shapes.MayStart(child) && char.IsLower(wrapper.Name.LocalName[0])) ? null
                : child.Id() is not null || (child.Name.LocalName is "Delete" or "Update" && wrapper.Name.LocalName == "Transaction") ? Object(child, srs)
                : Wrapper(child, srs, wrapper);
            foreach (var piece in pieces ?? [])
                yield return piece;
            if (pieces is null)
            {
                _reader.ReadContent(child);
                wrapper.Add(child);
                srs = srs.After(child);
            }
            if (child.Next is not null && MayBeRecord(child) && ++kept > MostProperties)
            {
                foreach (var record in wrapper.Elements.Where(MayBeRecord).ToList())
                {
                    wrapper.Remove(record);
                    yield return Found(PieceKind.Feature, record, srs);
                }
            }
        }
        if (Finish(wrapper, outer, parent, hadFeatures: _found > before) is { } last)
            yield return last;
    }

    /// <summary>Decides what the rest of a wrapper is, now that its features are out.</summary>
    private Piece? Finish(Element wrapper, SrsContext srs, Element? parent, bool hadFeatures)
    {
        var isCollection = parent is null ? wrapper.Name.IsCollectionName() : wrapper.Name.IsNestedCollection();
        if (!isCollection && HasGeometryProperty(wrapper))
            return Found(PieceKind.Feature, wrapper, srs);
        if (parent is null)
        {
            var isLone = !hadFeatures && !isCollection && (wrapper.Id() is not null || wrapper.Name.Role() == Role.Feature || wrapper.Elements.Any(child => Shapes.ViewOf(child) is not null));
            return Found(isLone ? PieceKind.Feature : PieceKind.File, wrapper, srs);
        }
        if (!hadFeatures && !isCollection)
        {
            parent.Add(wrapper);
            return null;
        }
        void Report(Element at, object what) =>
            findings.Add(GmlRules.NotConverted.At(at.Location, $"{what} in {wrapper} is not converted: only features and the outermost collection have properties."));
        foreach (var child in wrapper.Elements.Where(child => !SrsContext.IsBoundedBy(child)))
            Report(child, child);
        foreach (var (name, _) in isCollection || wrapper.Name.IsWfs() ? [] : wrapper.Attributes)
        {
            if (name is { Namespace: "", LocalName: not ("srsName" or "srsDimension") })
                Report(wrapper, $"The attribute {name}");
        }
        return null;
    }

    private IEnumerable<Piece> Members(Element property, SrsContext srs, Element? collection = null)
    {
        var isEmpty = true;
        for (; _reader.ReadChild(property) is { } member; isEmpty = false)
        {
            foreach (var piece in member.Name.IsNestedCollection() ? Wrapper(member, srs, property) : Object(member, srs))
                yield return piece;
        }
        if (isEmpty && property.Href() is not null)
            yield return Found(PieceKind.Link, property, srs);
        // The members of a WFS value collection may be bare values.
        else if (isEmpty && property.Text.Length > 0 && (collection is null || property.Name.IsWfs()))
            yield return Found(PieceKind.Feature, property, srs);
        else if (isEmpty && property.Text.Length > 0)
            collection!.Add(property);
    }

    private IEnumerable<Piece> Complex(Element root)
    {
        foreach (var piece in Primitives(root, default))
            yield return piece;
        yield return Found(PieceKind.File, root, default);
    }

    // A complex may be as large as all features together.
    private IEnumerable<Piece> Primitives(Element holder, SrsContext srs)
    {
        while (_reader.ReadChild(holder) is { } child)
        {
            if (TopoNames.LeadsToPrimitives(child))
            {
                foreach (var piece in Primitives(child, srs))
                    yield return piece;
                continue;
            }
            _reader.ReadContent(child);
            if (holder.Name.IsMemberName())
                yield return Found(PieceKind.Primitive, child, srs);
            else if (!child.Name.IsMemberName())
                holder.Add(child);
        }
    }

    private IEnumerable<Piece> Object(Element element, SrsContext srs)
    {
        _reader.ReadContent(element);
        return Split(element, srs);
    }

    // Any feature may be a collection too (GML 3.1, clause 8).
    private IEnumerable<Piece> Split(Element feature, SrsContext srs)
    {
        List<Element>? properties = null;
        foreach (var child in feature.Elements)
        {
            if (child.Name.IsFeatureMember() && child.FirstElement is not null)
                (properties ??= []).Add(child);
        }
        if (properties is null)
            return [Found(PieceKind.Feature, feature, srs)];
        properties.ForEach(feature.Remove);
        var inner = srs.Within(feature);
        return properties.SelectMany(property => property.Elements).SelectMany(member => Split(member, inner)).Prepend(Found(PieceKind.Feature, feature, srs));
    }
}
