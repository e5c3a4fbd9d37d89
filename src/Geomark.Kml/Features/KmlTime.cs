using Geomark.Features;
using Geomark.Time;

namespace Geomark.Kml;

/// <summary>Reads time primitives (KML 2.3, clause 15) and the times of tracks.</summary>
internal static class KmlTime
{
    public static TimeExtent? Of(AbstractTimePrimitive? primitive) => primitive switch
    {
        TimeStamp { When: { } when } => TimeExtent.At(when),
        KmlTimeSpan span when new TimeExtent(span.Begin, span.End) is var extent && (extent.Begin ?? extent.End) is not null => extent,
        _ => null,
    };

    /// <summary>
    /// Adds what tracks say about each sample as lists that run beside the positions: <c>times</c>, <c>angles</c> and their
    /// array data. With several tracks each is a list of lists. Gives the time that they span.
    /// </summary>
    public static TimeExtent? AddSamples(List<Track> tracks, FieldReader fields, PropertyMap properties)
    {
        static PropertyValue Texts(IEnumerable<string> texts) => PropertyValue.Of([.. texts.Select(text => PropertyValue.Of(text.Trim()))]);
        var perTrack = tracks.ConvertAll(track =>
        {
            var samples = new PropertyMap();
            if (track.ExtendedData is { } data)
                fields.Read(data, samples);
            if (track.When.Texts.Any())
                samples.AddGivingWay("times", Texts(track.When.Texts));
            if (track.Angles.Any())
                samples.AddGivingWay("angles", Texts(track.Angles));
            return samples;
        });
        AddPerTrack(perTrack, properties);
        return TimeExtent.Around(tracks.SelectMany(track => track.When).Select(time => (TimePosition?)time));
    }

    /// <summary>Adds the fields of one track as they are, and of several as lists with a value for each.</summary>
    public static void AddPerTrack(List<PropertyMap> perTrack, PropertyMap properties)
    {
        foreach (var name in perTrack.SelectMany(fields => fields.Select(pair => pair.Key)).Distinct())
            properties.AddGivingWay(name, perTrack.Count == 1 ? perTrack[0][name] : PropertyValue.Of(perTrack.ConvertAll(fields => fields[name])));
    }
}
