using Geomark.Features;
using Geomark.Geometries;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes a track, which is a geometry with a time for each position, as a history of statuses (GML 3.1, 14.5.7).</summary>
internal sealed class HistoryWriter(TagWriter output, GmlVersion version, GmlIds ids, Func<Geometry, GeometryType?> writeGeometry)
{
    private const string Times = "times";

    private readonly XmlName _id = new("id", version.Namespace(), "gml");

    /// <summary>
    /// Takes the times out of the fields if it is a track, and says how many histories it wrote. A history is a sequence of events
    /// (14.5.8), so a part that begins before the last has ended begins a new one.
    /// </summary>
    public int Write(Geometry? geometry, ref PropertyMap fields)
    {
        if (version == GmlVersion.Gml2 || geometry is null || fields[Times].List is not { } lists || Histories(geometry, lists) is not { } histories)
            return 0;
        histories.ForEach(Write);
        var rest = new PropertyMap(fields.Count);
        foreach (var (name, value) in fields.Where(field => field.Key != Times))
            rest.Append(name, value);
        fields = rest;
        return histories.Count;
    }

    /// <summary>Null unless each position has a time, and none is before the last of its part. One part has a list of times, and several have a list of lists.</summary>
    private static List<List<(PositionList Place, TimePosition Time)>>? Histories(Geometry geometry, IReadOnlyList<PropertyValue> lists)
    {
        var (parts, histories) = (AggregateGeometry.Leaves(geometry).ToList(), new List<List<(PositionList Place, TimePosition Time)>>());
        if (parts.Count == 0 || (parts.Count > 1 && lists.Count != parts.Count))
            return null;
        foreach (var (index, part) in parts.Index())
        {
            var times = parts.Count == 1 ? lists : lists[index].List;
            if (part is not (PointGeometry or LineGeometry { Interpolation: Interpolation.Linear }) || part.PositionLists.First() is var line && times?.Count != line.Count)
                return null;
            foreach (var (i, value) in times!.Index())
            {
                if (!Field.IsSchemaTime(value.Text) || !TimePosition.TryParse(value.Text!, out var time))
                    return null;
                var follows = histories is [.., [.., var last]] && last.Time.Start <= time.Start;
                if (!follows && i > 0)
                    return null;
                if (!follows)
                    histories.Add([]);
                histories[^1].Add((line.Only(i), time));
            }
        }
        return histories.Count > 0 ? histories : null;
    }

    private void Write(List<(PositionList Place, TimePosition Time)> samples)
    {
        Line("history");
        foreach (var (place, time) in samples)
        {
            Line("MovingObjectStatus").Attribute(_id, ids.NextGeometry());
            Line("validTime");
            Line("TimeInstant").Attribute(_id, ids.NextGeometry());
            Line("timePosition").Text(time.Text).End(3);
            Line(version >= GmlVersion.Gml32 ? "position" : "location");
            writeGeometry(new PointGeometry(place));
            output.End(2);
        }
        output.End();
    }

    private TagWriter Line(string name) => output.Line(new XmlName(name, version.Namespace(), "gml"));
}
