using System.Buffers;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Reads the values of a coverage in any of their forms (GML 3.1, 19.3), with the names that the <c>rangeType</c> of GMLCOV gives them.</summary>
/// <param name="coverage">Its element.</param>
/// <param name="context">Says which files may be reached.</param>
/// <param name="links">Follows links.</param>
internal sealed class RangeReader(Element coverage, ReadContext context, GeometryLinks links)
{
    /// <summary>The size of the image that the values came from, whose rows then give their order.</summary>
    public (int Width, int Height)? Image { get; private set; }

    public List<RangeValues> Read(Element rangeSet)
    {
        List<CoverageBand> typed = [.. ValueOf(coverage.Child("rangeType"))?.Elements.Where(child => child.Name.LocalName is "field").Select(BandOfField) ?? []];
        var bands = rangeSet.FirstElement is { Name.LocalName: "DataBlock" or "File" } block
            ? Records(block, typed.Count > 0 ? typed : [.. Parameters(ValueOf(block.Child("rangeParameters"))).Select(BandOf)])
            : [.. rangeSet.Elements.Select((list, i) => Listed(list, typed.ElementAtOrDefault(i)))];
        var lastNumbers = new Dictionary<string, int>();
        foreach (var values in bands)
        {
            var name = values.Band.Name;
            while (!lastNumbers.TryAdd(values.Band.Name, 1))
                values.Band = values.Band with { Name = $"{name}{++lastNumbers[name]}" };
        }
        return bands.Count > 0 ? bands : throw new GeometryException(rangeSet, "its rangeSet is empty");
    }

    private static IEnumerable<Element> Parameters(Element? value) => value is null ? [] : ValueItem.PartsOf(value).ToList() is [_, ..] parts ? parts.SelectMany(Parameters) : [value];

    private static CoverageBand BandOf(Element value)
    {
        var (name, first) = (value.Name.LocalName, ValueItem.PartsOf(value).FirstOrDefault());
        var (uom, codeSpace) = (value.Attribute("uom") ?? first?.Attribute("uom"), value.Attribute("codeSpace") ?? first?.Attribute("codeSpace"));
        var kind = (first ?? value).Name.LocalName;
        return new(!value.Name.IsGml() ? name : value.Child("name")?.Text.Trim() ?? (first?.Name.IsGml() == false ? kind : "value"))
        {
            Uom = uom,
            CodeSpace = codeSpace,
            Kind = uom is not null ? ValueKind.Quantity : KindOf(kind, codeSpace is null ? ValueKind.Other : ValueKind.Category),
        };
    }

    private static ValueKind KindOf(string name, ValueKind otherwise) => name switch
    {
        "Boolean" or "BooleanList" => ValueKind.Boolean,
        "Category" or "CategoryList" or "Text" => ValueKind.Category,
        "Count" or "CountList" => ValueKind.Count,
        "Quantity" or "QuantityList" => ValueKind.Quantity,
        _ => otherwise,
    };

    private static RangeValues Listed(Element list, CoverageBand? typed)
    {
        var values = new RangeValues(BandOf(list) is var own && typed is not null ? typed with { Uom = typed.Uom ?? own.Uom, Kind = own.Kind == ValueKind.Other ? typed.Kind : own.Kind } : own);
        if (list.FirstElement is null)
            Deal(list.Text, "", [values]);
        foreach (var item in ValueItem.PartsOf(list))
            values.Add(item.Attribute("nilReason") ?? (item.Text.Trim() is { Length: > 0 } text ? text : "missing"));
        return values;
    }

    /// <summary>Gives each word to the next band in turn.</summary>
    private static void Deal(ReadOnlySpan<char> text, string separators, List<RangeValues> bands)
    {
        var next = 0;
        foreach (var word in text.SplitAny(SearchValues.Create(" \t\r\n" + separators)))
        {
            if (text[word].IsEmpty)
                continue;
            bands[next].Add(text[word]);
            next = (next + 1) % bands.Count;
        }
    }

    private Element? ValueOf(Element? property) => property?.FirstElement ?? (property?.Href() is ['#', ..] href ? links.FindObject(links.Current, href, out _)?.Element : null);

    private CoverageBand BandOfField(Element field)
    {
        var type = field.FirstElement;
        var nils = new Dictionary<double, string>();
        // An id of SWE Common is no gml:id, so a link to shared nil values is looked for among the fields.
        var listed = type.Child("nilValues") is { } property
            ? property.FirstElement ?? ((Element)field.Parent!).Descendants().FirstOrDefault(each => each.Attribute("id") is { } id && $"#{id}" == property.Href())
            : null;
        foreach (var nil in listed?.Elements ?? [])
        {
            if (DecimalText.TryParse(nil.Text.Trim(), out var number) && double.IsFinite(number))
                nils[number] = nil.Attribute("reason") is { Length: > 0 } reason ? reason : "missing";
        }
        return new(field.Attribute("name") ?? "value")
        {
            Uom = type.Child("uom") is { } uom ? uom.Attribute("code") ?? uom.Href() : null,
            CodeSpace = type.Child("codeSpace")?.Href(),
            Kind = KindOf(type?.Name.LocalName ?? "", ValueKind.Other),
            NilValues = nils.Count > 0 ? nils : null,
        };
    }

    private List<RangeValues> Records(Element block, List<CoverageBand> named)
    {
        List<RangeValues> Bands(int count) => [.. (named.Count > 0 ? named : Enumerable.Repeat(new CoverageBand("value"), count)).Select(band => new RangeValues(band))];
        List<RangeValues> Parsed(string text, string cs, string ts, bool hasTuples)
        {
            // Services put braces around each row.
            var first = text.AsSpan().TrimStart(" \t\r\n{");
            var end = string.IsNullOrWhiteSpace(ts) ? first.IndexOfAny(" \t\r\n") : first.IndexOf(ts, StringComparison.Ordinal);
            var bands = Bands(hasTuples && cs.Length > 0 && cs != ts ? Math.Min(1000, 1 + (end < 0 ? first : first[..end]).Trim().Count(cs)) : 1);
            Deal(text, cs + ts + "{}", bands);
            return bands;
        }

        if (block.Name.LocalName == "File")
        {
            var bytes = Load(block);
            return Images.TiffDirectory.IsTiff(bytes.AsSpan(0, Math.Min(4, bytes.Length))) ? FromTiff(block, bytes, named.Count, Bands)
                : bytes.AsSpan().ContainsAnyInRange((byte)0, (byte)8) ? throw Absent(block, "its file is neither text nor TIFF, and GML does not say how bytes make numbers")
                : Parsed(System.Text.Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF'), ",", " ", hasTuples: true);
        }
        var list = block.Elements.FirstOrDefault(child => child.Name.LocalName.EndsWith("upleList", StringComparison.Ordinal)) ?? throw new GeometryException(block, "its DataBlock has no tupleList");
        var tuples = new TupleList(list);
        if (tuples.DecimalMarkOrDefault is not { Length: > 0 } point || point == tuples.CsOrDefault || point == tuples.TsOrDefault)
            throw new GeometryException(list, "the decimal, cs and ts of its tupleList are not different separators");
        return Parsed(point == "." ? list.Text : list.Text.Replace(point, ".", StringComparison.Ordinal), tuples.CsOrDefault, tuples.TsOrDefault, list.Name.LocalName == "tupleList");
    }

    private static GeometryException Absent(Element file, string problem) => new(file, problem, GeometryRules.Unsupported);

    private byte[] Load(Element file)
    {
        var name = new RangeFile(file).FileReference?.Trim() ?? "";
        // A part of a multipart response is saved beside the GML under its content id.
        var target = context.Links.Resolve(links.Current, name.StartsWith("cid:", StringComparison.OrdinalIgnoreCase) ? name[4..] : name);
        using var source = Gzip.Unwrap(target.Resource ?? throw Absent(file, $"its values are in {Quote.Of(name)}, which was not opened, as {target.Refusal}"), context.Limits).Open();
        using var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = source.Read(buffer)) > 0;)
        {
            if (copy.Length + count > Math.Min(context.Limits.Text, Array.MaxLength))
                throw Limits.Exceeded("text", file.Location, $"The file of a coverage is over {context.Limits.Text} bytes");
            copy.Write(buffer, 0, count);
        }
        return copy.ToArray();
    }

    private List<RangeValues> FromTiff(Element file, byte[] bytes, int named, Func<int, List<RangeValues>> makeBands)
    {
        double[][] samples = [];
        Image = TiffSamples.Decode(bytes, file.Location, context.Limits, tiff =>
        {
            if ((long)tiff.Width * tiff.Height * tiff.Bands > context.Limits.Pixels)
                throw Limits.Exceeded("pixels", file.Location, $"The file of a coverage has over {context.Limits.Pixels} values");
            samples = [.. Enumerable.Range(0, tiff.Bands).Select(_ => new double[tiff.Width * tiff.Height])];
            return tiff.Read(tiff.Bands, (band, pixel, value) => samples[band][pixel] = value) ? Tuple.Create(tiff.Width, tiff.Height) : null;
        })?.ToValueTuple() ?? throw Absent(file, "its TIFF is damaged, or compressed in a way that cannot be read");
        if (named > 0 && named != samples.Length)
            throw new GeometryException(file, $"it has {named} fields, but its TIFF has {samples.Length} bands");
        var bands = makeBands(samples.Length);
        foreach (var (values, numbers) in bands.Zip(samples))
            Array.ForEach(numbers, values.Add);
        return bands;
    }
}
