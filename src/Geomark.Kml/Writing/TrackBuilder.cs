using Geomark.Features;
using Geomark.Geometries;
using Geomark.Time;

namespace Geomark.Kml;

/// <summary>Makes tracks of lines whose property <c>times</c> has a time for each position (KML 2.3, 10.15).</summary>
internal static class TrackBuilder
{
    /// <summary>Null if the feature is not a track. The names of the lists that went into it are added to <paramref name="used"/>.</summary>
    public static AbstractGeometry? Build(Geometry geometry, PropertyMap properties, Relief relief, KmlLayer layer, KmlVersion version, ICollection<string> used)
    {
        if (properties["times"].List is null || geometry.Dimension > 1)
            return null;
        var parts = AggregateGeometry.Leaves(geometry).Select(leaf => leaf.PositionLists.First()).ToList();
        // One track has a list, and several have a list of lists.
        List<IReadOnlyList<PropertyValue>>? Samples(PropertyValue value) =>
            (parts.Count == 1 ? [value.List] : value.List?.Select(inner => inner.List).ToList()) is { } lists && lists.Count == parts.Count
            && lists.Zip(parts).All(pair => pair.First?.Count == pair.Second.Count && pair.First.All(item => item.Text is not null || item.Kind == PropertyKind.Null))
                ? [.. lists.Cast<IReadOnlyList<PropertyValue>>()]
                : null;

        if (Samples(properties["times"]) is not { } times || !times.SelectMany(list => list).All(time => TimePosition.TryParse(time.Text ?? "", out var at) && !TimeBuilder.IsInYearZero(at.Text))
            || parts.SelectMany(part => part.ToArray()).Any(position => Math.Abs(position.X) > 180))
        {
            return null;
        }
        var tracks = parts.ConvertAll(part => NewTrack(part, relief));
        foreach (var (name, value) in properties.Entries)
        {
            if (Samples(value) is not { } lists)
                continue;
            used.Add(name);
            // In KML 2.3 a track without a model has only headings (ATC 148), so fuller angles stay as array data.
            var isOwn = name == "times" || (name == "angles" && (version == KmlVersion.Kml22 || !lists.SelectMany(list => list).Any(angles => angles.Text.AsSpan().Contains(' '))));
            foreach (var (track, list) in tracks.Zip(lists))
                AddSamples(track, name, list, isOwn, layer);
        }
        if (tracks is [var only])
            return only;
        var multi = new MultiTrack();
        tracks.ForEach(multi.Tracks.Add);
        return multi;
    }

    private static Track NewTrack(PositionList positions, Relief relief)
    {
        var track = relief.ApplyTo(new Track { Extrude = relief.Extrude, Tessellate = relief.Tessellate });
        foreach (var tuple in new OrdinateText().Spell(positions, ',').Split(' '))
            track.Coord.Add(tuple.Replace(',', ' '));
        return track;
    }

    private static void AddSamples(Track track, string name, IReadOnlyList<PropertyValue> values, bool isOwnElement, KmlLayer layer)
    {
        if (isOwnElement)
        {
            var member = name == "times" ? (Xml.MemberDescriptor)KmlVocabulary.Track_When : KmlVocabulary.Track_Angles;
            // Each goes in before the same later child, which a search from the end would have to find again each time.
            var later = name == "times" ? KmlVocabulary.Track_Coord.Find(track.Element) : track.ExtendedData?.Element;
            foreach (var value in values)
                track.Element.Insert(new Xml.Element(member.Symbols[0].Name) { Text = name == "times" ? TimeBuilder.Valid(TimePosition.Parse(value.Text!)).Text : value.Text ?? "" }, later);
            return;
        }
        var array = new SimpleArrayData { Name = name };
        foreach (var value in values)
        {
            layer.AddArrayField(name, value);
            array.Values.Add(value.Text ?? "");
        }
        track.ExtendedData ??= new ExtendedData { SchemaData = { new SchemaData { SchemaUrl = layer.SchemaUrl } } };
        track.ExtendedData.SchemaData.First().SimpleArrayData.Add(array);
    }
}
