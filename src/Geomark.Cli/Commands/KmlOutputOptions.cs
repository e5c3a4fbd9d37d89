using System.CommandLine;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary>The options of the commands that write features as KML.</summary>
internal sealed class KmlOutputOptions
{
    private readonly Option<string> _version = new Option<string>("--kml-version") { Description = "The KML to write: 2.2 with gx, or 2.3. Default: that of a KML input, else 2.2." }
        .OneOf("2.2", "2.3");

    private readonly Option<string> _nameField = new("--name-field") { HelpName = "FIELD", Description = "The field that names each placemark. Default: name, or title." };
    private readonly Option<bool> _htmlDescriptions = new("--html-descriptions") { Description = "Lets tags in descriptions from other formats act as HTML in KML." };

    public Option[] All => [_version, _nameField, _htmlDescriptions];

    public ConvertOptions ApplyTo(ConvertOptions options, ParseResult parsed) => options with
    {
        KmlVersion = parsed.GetValue(_version) switch { "2.2" => KmlVersion.Kml22, "2.3" => KmlVersion.Kml23, _ => null },
        NameField = parsed.GetValue(_nameField),
        HtmlDescriptions = parsed.GetValue(_htmlDescriptions),
    };
}
