using System.Text;
using Geomark.CrsText;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Tables;
using Geomark.WellKnown;

namespace Geomark.Shapefile;

/// <summary>Reads a <c>.shp</c> file with the <c>.shx</c>, <c>.dbf</c>, <c>.prj</c> and <c>.cpg</c> files beside it. A finding's line is the number of the record.</summary>
internal sealed class ShapefileReader : FeatureReader
{
    private readonly Resource _shapes;

    public ShapefileReader(ReadContext context, Resource shapes)
        : base(context) => (_shapes, Format) = (shapes, "Shapefile");

    /// <summary>The <c>.shp</c> file, if this is it or one of those beside it that have no other use.</summary>
    public static Resource? MainFile(ReadContext context, Resource file)
    {
        var isPart = Path.GetExtension(file.Name).ToUpperInvariant() is ".SHX" or ".DBF";
        return (isPart ? Sidecars.Find(context, file, ".shp") : file) is { } main && main.StartsWith([0, 0, 0x27, 0x0A]) ? main : null;
    }

    private protected override IEnumerable<Feature> Read()
    {
        var builder = new SimpleFeatureBuilder(Context.Limits, Findings) { Crs = CrsTexts.Beside(Context, _shapes) };
        using var decoder = new ShapeDecoder(builder);
        using var table = OpenTable();
        using var records = new ShapeRecords(_shapes, Sidecars.Find(Context, _shapes, ".shx"), Context);
        var (number, unpaired) = (0, 0L);
        for (; records.Read(builder.Location = new(_shapes.Name, number + 1, 1)) is var record && (record is not null || number < table?.Count); number++)
        {
            unpaired += table is not null && (record is null || number >= table.Count) ? 1 : 0;
            if ((number < table?.Count ? table.Read(number + 1) : new PropertyMap()) is not { } fields)
            {
                Findings.Add(ShapefileRules.Deleted.At(builder.Location, "The record is marked as deleted, and is left out."));
                continue;
            }
            var feature = new Feature { Properties = fields, Geometry = record is { } bytes ? Decode(decoder, bytes.Span, builder.Location) : null, Location = builder.Location, WidestEdge = double.MaxValue };
            PlainRow.Restore(feature).Layer ??= _shapes.Stem;
            yield return feature;
        }
        if (unpaired > 0)
            Findings.Add(ShapefileRules.Incomplete.At(_shapes.Location, $"The .shp and the .dbf file differ by {unpaired} in their number of records, so they may not belong together. Fetch both again."));
    }

    private Geometry? Decode(ShapeDecoder decoder, ReadOnlySpan<byte> record, Location location)
    {
        try
        {
            var geometry = decoder.Decode(record);
            return Context.Options.AxisOrder == AxisOrder.NorthEast ? geometry?.Map(new AxisSwap()) : geometry;
        }
        catch (InvalidDataException fault)
        {
            Findings.Add(TableRules.Geometry.At(location, $"The record's shape cannot be read, and is left out: {fault.Message}. Repair it in the program that wrote it."));
            return null;
        }
    }

    private DbaseReader? OpenTable()
    {
        if (Sidecars.Find(Context, _shapes, ".dbf") is not { } table)
        {
            Findings.Add(ShapefileRules.Incomplete.At(_shapes.Location, "There is no .dbf file beside it, so the features have no fields. Keep a Shapefile's files together, or zip them."));
            return null;
        }
        Encoding? encoding = null;
        if (Sidecars.Find(Context, _shapes, ".cpg") is { } page && Sidecars.TextOf(page) is { Length: > 0 } name && (encoding = DbaseEncodings.Named(name)) is null)
            Findings.Add(ShapefileRules.Encoding.At(page.Location, $"{Quote.Of(name)} is not a known encoding, and is ignored. Write a name such as UTF-8 or 1252."));
        return new DbaseReader(table, encoding, Findings);
    }
}
