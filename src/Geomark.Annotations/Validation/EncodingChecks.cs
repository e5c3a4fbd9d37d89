using System.Text.Json;
using Geomark.Kml;
using Geomark.Resources;
using Geomark.Text;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>Holds a file to the rules of its encoding.</summary>
internal static class EncodingChecks
{
    /// <summary>Reports the faults, and says whether the annotations can be read all the same.</summary>
    public static bool Run(AnnotationStore store, Resource document, ValidationRun run)
    {
        var (rule, faults) = store switch
        {
            Jp2Store image => (AnnotationSuite.Gml, image.Gml.Nodes.SelectMany(GmlChecks.FaultsOf)),
            GmlStore gml => (AnnotationSuite.Gml, gml.Nodes.SelectMany(GmlChecks.FaultsOf)),
            AtomStore atom => (AnnotationSuite.Context, ContextChecks.FaultsOf(atom)),
            OwcJsonStore json => (AnnotationSuite.Context, ContextChecks.FaultsOf(json)),
            KmlStore kml => (AnnotationSuite.Kml, kml.Nodes.SelectMany(InKml)),
            _ => (AnnotationSuite.Web, ((WebStore)store).Faults()),
        };
        var found = faults.ToList();
        found.ForEach(fault => run.Report(rule, fault.Where, fault.Fault));
        foreach (var stray in (store as CoverageStore ?? (store as Jp2Store)?.Gml)?.Nodes.Where(node => !IsInCoverage(node)) ?? [])
            run.Report(AnnotationSuite.GmlJp2, stray.Location, $"{stray} does not stand in a <gmljp2:annotation> of a coverage. Move it there.");
        if (store is Jp2Store { InVersion1: { } older })
            run.Report(AnnotationSuite.GmlJp2, older, "The annotation stands in GMLJP2 version 1, which has no <gmljp2:annotation>. Extract the annotations and embed them again, which moves them to version 2.");
        if (store is WebStore or OwcJsonStore)
            CheckStrictJson(document, run);
        return store is not WebStore || found.Count == 0;
    }

    private static bool IsInCoverage(Element element) => element.Parent is Element parent && (parent.Name.Is("annotation", element.Document!.Root.Name.Namespace) || IsInCoverage(parent));

    private static void CheckStrictJson(Resource document, ValidationRun run)
    {
        using var decoder = new TextDecoder(document, new FindingLog());
        var (text, block) = (new System.Text.StringBuilder(), new char[1 << 14]);
        for (int count; (count = decoder.Read(block)) > 0;)
            text.Append(block, 0, count);
        try
        {
            JsonDocument.Parse(text.ToString(), new() { MaxDepth = 2100 }).Dispose();
        }
        catch (JsonException fault)
        {
            run.Report(AnnotationSuite.Readable, new(document.Name, (int)(fault.LineNumber ?? 0) + 1, (int)(fault.BytePositionInLine ?? 0) + 1), "JSON allows no comment, and no comma before a closing bracket. Remove it.");
        }
    }

    private static IEnumerable<(Location Where, string Fault)> InKml(Folder folder)
    {
        foreach (var placemark in folder.Features.OfType<Placemark>())
        {
            var role = KmlTemplate.RoleOf(placemark.StyleUrl);
            if (placemark is { Geometry: Kml.Point, Name.Length: > 0 } && role != "label")
                yield return (placemark.Element.Location, "Viewers show the name of this point as a second label. Remove the name.");
            if (role == "label" && placemark.Geometry is not (null or Kml.Point))
                yield return (placemark.Element.Location, "The label of an annotation must be a <Point>. Correct it.");
        }
        foreach (var extra in KmlTemplate.PartsOf(folder, "label").Skip(1).Concat(KmlTemplate.PartsOf(folder, "anchor").Skip(2)))
            yield return (extra.Element.Location, "A folder is one annotation, with one label, one location and one point of interest. Give this placemark a folder of its own.");
    }
}
