using Geomark.Features;

namespace Geomark.GeoJson;

/// <summary>Writes properties as JSON, with the geometries among them as GeoJSON.</summary>
internal sealed class JsonValueWriter(JsonBuffer json, Straightener straightener)
{
    private readonly GeoJsonGeometryWriter _geometries = new(json, straightener);

    public void WriteMembers(PropertyMap members, Feature feature)
    {
        foreach (var (name, value) in members.Entries)
            WriteMember(name, value, feature);
    }

    public void WriteMember(string name, PropertyValue value, Feature feature)
    {
        json.WriteName(name);
        Write(value, feature);
    }

    public void Write(PropertyValue value, Feature feature)
    {
        switch (value.Kind)
        {
            case PropertyKind.Null:
                json.Write("null"u8);
                break;
            case PropertyKind.Text:
                json.WriteString(value.Text);
                break;
            case PropertyKind.Map:
                json.Write('{');
                WriteMembers(value.Map!, feature);
                json.Write('}');
                break;
            case PropertyKind.List:
                json.Write('[');
                foreach (var item in value.List!)
                {
                    json.Separate();
                    Write(item, feature);
                }
                json.Write(']');
                break;
            case PropertyKind.Geometry:
                _geometries.Write(value.Geometry!, feature);
                break;
            default:
                json.WriteLiteral(value.Text!);
                break;
        }
    }
}
