using System.Text;
using Geomark.Findings;
using Geomark.Validation;

namespace Geomark.Tests.Validation;

/// <summary>Validates KML that is given as text.</summary>
internal static class Validated
{
    public static string InKml(string content, string attributes = "") =>
        $"<kml xmlns='http://www.opengis.net/kml/2.2' xmlns:gx='http://www.google.com/kml/ext/2.2' xmlns:x='urn:x' {attributes}>{content}</kml>";

    public static ValidationResult Validate(string xml, ValidationOptions? options = null) => Validator.Validate(new MemoryStream(Encoding.UTF8.GetBytes(xml)), "test.kml", options);

    public static List<Finding> Faults(this ValidationResult result) => [.. result.Findings.Where(finding => finding.Ran)];
}
