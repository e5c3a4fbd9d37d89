using Geomark.Features;

namespace Geomark.Gml;

/// <summary>The fields of a primitive that is converted as a feature: what it is joined to, by id.</summary>
internal static class PrimitiveFields
{
    public static void AddTo(PropertyMap properties, AbstractTopoPrimitive primitive)
    {
        void AddOne(string name, AbstractProperty? property)
        {
            if (property is not null)
                properties.AddGivingWay(name, PropertyValue.Of(property.Name()));
        }

        void AddAll(string name, IEnumerable<string?> values)
        {
            if (values.Select(PropertyValue.Of).ToList() is { Count: > 0 } items)
                properties.AddGivingWay(name, PropertyValue.Of(items));
        }

        List<AbstractDirectedProperty> directed = [.. primitive.Boundary(), .. primitive.Coboundary()];
        if (primitive is TopoEdge edge && edge.Ends() is var (start, end))
        {
            AddOne("start", start);
            AddOne("end", end);
            directed = [.. edge.DirectedFaces];
            // In space an edge may have any number of faces around it.
            if (directed.CountBy(TopoNames.IsNegative).All(side => side.Value == 1))
            {
                AddOne("left", directed.Find(face => !face.IsNegative()));
                AddOne("right", directed.Find(TopoNames.IsNegative));
                directed.Clear();
            }
        }
        foreach (var uses in directed.GroupBy(use => use.Element.Name.LocalName))
            AddAll(uses.Key, uses.Select(use => $"{(use.IsNegative() ? '-' : '+')}{use.Name()}"));
        AddAll("isolated", primitive.Isolated.Select(TopoNames.Name));
        AddOne("container", primitive.Container);
        if (primitive is TopoFace { UniversalOrDefault: true } or TopoSolid { UniversalOrDefault: true })
            properties.AddGivingWay("universal", PropertyValue.Of(true));
    }
}
