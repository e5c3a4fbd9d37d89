using System.Globalization;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What a Web Feature Service says around its features.</summary>
internal static class WfsResponse
{
    /// <summary>Attributes of a response that describe the request, and not the data.</summary>
    public static bool IsBookkeeping(string property) => property is "@timeStamp" or "@numberMatched" or "@numberReturned" or "@numberOfFeatures" or "@next" or "@previous";

    public static bool IsExceptionReport(Element root) => root.Name.LocalName is "ExceptionReport" or "ServiceExceptionReport";

    /// <summary>A saved error report is a failed download, so its text is the cause to show.</summary>
    public static GeomarkException Refusal(ReadContext context, Resource document)
    {
        using var reader = context.PeekXml(document);
        var root = reader.ReadRoot();
        reader.ReadContent(root);
        var text = root.Descendants().Select(element => element.Text.Trim()).FirstOrDefault(text => text.Length > 0);
        return GmlRules.ExceptionReport.Refuse(root.Location, $"This is a service's error report, not data: {Quote.Of(text)}. Correct the request and fetch the data again.");
    }

    public static void ReportIfPartial(Element root, FindingLog findings)
    {
        long? Count(string name) => long.TryParse(root.Attribute(name), NumberStyles.Integer, CultureInfo.InvariantCulture, out var count) ? count : null;
        var (matched, returned) = (Count("numberMatched"), Count("numberReturned"));
        if (matched > returned && (returned > 0 || root.Attribute("next") is not null))
            findings.Add(GmlRules.PartialResponse.At(root.Location, $"The service matched {matched} features but returned {returned}. Fetch the other pages to have them all."));
        else if (root.Elements.FirstOrDefault(child => child.Name.LocalName == "truncatedResponse") is { } truncated)
            findings.Add(GmlRules.PartialResponse.At(truncated.Location, "The service broke off its response, so features are missing. Fetch the data again."));
    }
}
