using System.CommandLine;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Time;
using Geomark.Validation;
using static Geomark.Cli.OptionValues;

namespace Geomark.Cli;

/// <summary>The options that several commands have, so that each has one name and takes the same values everywhere.</summary>
internal static class SharedOptions
{
    private static readonly (GmlVersion Version, string Name, string Release)[] GmlVersions =
        [(Gml.GmlVersion.Gml2, "2", "2.1.2"), (Gml.GmlVersion.Gml31, "3.1", "3.1.1"), (Gml.GmlVersion.Gml32, "3.2", "3.2.1"), (Gml.GmlVersion.Gml33, "3.3", "3.3.0")];

    /// <summary>Adds arguments and options in the order that help is to list them.</summary>
    public static void AddAll(this Command command, params IEnumerable<Symbol> symbols)
    {
        foreach (var symbol in symbols)
        {
            if (symbol is Argument argument)
                command.Arguments.Add(argument);
            else
                command.Options.Add((Option)symbol);
        }
    }

    public static Option<bool> Overwrite(string description = "Replaces the output if it exists.") => new("--overwrite") { Description = description };

    public static Option<bool> Json(string description = "Prints JSON.") => new("--json") { Description = description };

    public static Option<OutputFormat> To(string description) => new("--to") { HelpName = "FORMAT", Description = $"{description}: {FormatNames}.", CustomParser = ParseFormat };

    public static Option<string[]> Layers(string verb) => new("--layer") { HelpName = "NAME", Description = $"{verb} only this layer: a feature type, a KML folder or a table. May be repeated." };

    public static Option<string> TargetCrs(string description) => new("--target-crs") { HelpName = "CRS", Description = description };

    public static Option<TimePosition?> Time(string description) => new("--time") { HelpName = "T", Description = description, CustomParser = ParseTime };

    public static Option<int> Seed(string what) => new("--seed") { HelpName = "N", Description = $"Decides {what}. Default: 0." };

    public static Option<double?> MaxDeviation() =>
        new("--max-deviation") { HelpName = "METRES", Description = "How far a straight line may lie from the curve that it stands for. Default: 0.01.", CustomParser = ParseMetres };

    /// <summary>A box in degrees, which may be a single place.</summary>
    public static Option<Bounds?> Box(string description) => new("--bbox") { HelpName = "W,S,E,N", Description = description, CustomParser = ParseBox };

    /// <summary>The box that a picture shows, in any unit.</summary>
    public static Option<Bounds?> PictureBox(string description) => new("--bbox") { HelpName = "W,S,E,N", Description = description, CustomParser = ParsePictureBox };

    public static Option<(int? Width, int? Height)> PictureSize(string description) => new("--size") { HelpName = "WxH", Description = description, CustomParser = ParsePictureSize };

    /// <summary>Takes the versions from <paramref name="oldest"/> to <paramref name="newest"/>, also by the number of their schemas' release.</summary>
    public static Option<GmlVersion?> GmlVersion(string description, GmlVersion oldest, GmlVersion newest)
    {
        var offered = Array.FindAll(GmlVersions, each => each.Version >= oldest && each.Version <= newest);
        var names = Array.ConvertAll(offered, each => each.Name);
        return new("--gml-version", "--gml")
        {
            HelpName = string.Join('|', names),
            Description = description,
            CustomParser = result => Array.Find(offered, each => result.Tokens[0].Value == each.Name || result.Tokens[0].Value == each.Release) is { Name: not null } found
                ? found.Version
                : Refuse<GmlVersion?>(result, $"one of {string.Join(", ", names)}"),
        };
    }

    public static Option<string> Suite(string description) =>
        new Option<string>("--suite") { HelpName = "NAME", Description = $"{description} One of {string.Join(", ", SuiteNames)}." }.OneOf(SuiteNames);

    public static Option<int?> Level(string description) => new("--level")
    {
        HelpName = "1|2|3",
        Description = description,
        CustomParser = result => result.Tokens[0].Value is [>= '1' and <= '3' and var digit] ? digit - '0' : Refuse<int?>(result, "1, 2 or 3"),
    };

    private static string[] SuiteNames => [.. Validator.Suites.Select(suite => suite.Name)];
}
