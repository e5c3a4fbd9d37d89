using System.Collections.Concurrent;
using System.Globalization;
using Geomark.Crs.Proj;
using static Geomark.Crs.Proj.ProjApi;
using static Geomark.EpsgTableTool.DatabaseApi;

namespace Geomark.EpsgTableTool;

/// <summary>Writes the embedded EPSG table from PROJ's database, and reports what it left out.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        if (args is not [var folder, .. var chosen] || !Directory.Exists(folder) || !chosen.All(code => int.TryParse(code, out _)))
            return Fail(2, "Usage: Geomark.EpsgTable FOLDER [CODE...]\nWrites the table into an existing folder: all of EPSG, or only the given codes.");
        if (ProjDefinitions.Obstacle is { } obstacle)
            return Fail(1, $"The table is made with PROJ, but {obstacle}.");

        using var context = new ProjContext();
        var codes = chosen is [] ? Codes(context, ProjType.Crs) : [.. chosen.Select(Number)];
        var compounds = Codes(context, ProjType.CompoundCrs);
        var verdicts = Judge([.. codes.Except(compounds)], []);
        verdicts = [.. verdicts, .. Judge([.. codes.Intersect(compounds)], Accepted(verdicts))];
        new TableFiles(Accepted(verdicts).Values.OrderBy(candidate => candidate.Code)).Save(folder, Credit(context));
        Report(verdicts);
        return 0;
    }

    private static int Fail(int exitCode, string message)
    {
        Console.Error.WriteLine(message);
        return exitCode;
    }

    private static int Number(string code) => int.Parse(code, CultureInfo.InvariantCulture);

    private static unsafe List<int> Codes(ProjContext context, ProjType type)
    {
        List<int> codes = [];
        var list = proj_get_codes_from_database(context.Pointer, "EPSG", (int)type, allowDeprecated: 1);
        for (var entry = list; *entry != 0; entry++)
            codes.Add(Number(StringAt(*entry)));
        proj_string_list_destroy(list);
        return codes;
    }

    private static List<Verdict> Judge(int[] codes, Dictionary<int, Candidate> accepted)
    {
        ConcurrentBag<Verdict> verdicts = [];
        Parallel.ForEach(Partitioner.Create(codes, loadBalance: true), new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, () => new ProjContext(), (code, _, context) =>
        {
            verdicts.Add(Verdict.On(code, context, accepted));
            context.Clear();
            if (verdicts.Count is var done && done % 500 == 0)
                Console.Error.WriteLine($"{done} of {codes.Length}");
            return context;
        }, context => context.Dispose());
        return [.. verdicts.OrderBy(verdict => verdict.Code)];
    }

    private static Dictionary<int, Candidate> Accepted(List<Verdict> verdicts) =>
        verdicts.Where(verdict => verdict.Objection is null).ToDictionary(verdict => verdict.Code, verdict => verdict.Candidate!);

    private static string Credit(ProjContext context)
    {
        return $"# Derived from the EPSG Geodetic Parameter Dataset {Metadata("EPSG.VERSION")} ({Metadata("EPSG.DATE")}), owned by IOGP, as PROJ {Metadata("PROJ.VERSION")} ships it.\n"
            + "# A selection, with units converted to metres and degrees; not the dataset itself. Terms of use: https://epsg.org/terms-of-use.html\n"
            + "# Written by tools/Geomark.EpsgTable; do not edit. An empty number is 0, or the value in brackets.";

        string Metadata(string key) => StringAt(proj_context_get_database_metadata(context.Pointer, key));
    }

    private static void Report(List<Verdict> verdicts)
    {
        var accepted = verdicts.FindAll(verdict => verdict.Objection is null);
        Console.WriteLine($"In the table: {accepted.Count} of {verdicts.Count}");
        foreach (var (kind, count) in accepted.CountBy(verdict => verdict.Candidate!.Kind))
            Console.WriteLine($"  {kind}: {count}");
        if (accepted.MaxBy(verdict => verdict.Projection) is { } projection && accepted.MaxBy(verdict => verdict.Whole) is { } whole)
            Console.WriteLine($"Largest deviations: projection {projection.Projection * 1000:0.###} mm ({projection.Code}), to and from WGS 84 {whole.Whole * 1000:0.###} mm ({whole.Code})");
        foreach (var group in verdicts.Where(verdict => verdict.Objection is not null).GroupBy(verdict => verdict.Objection))
        {
            var codes = group.Select(verdict => verdict.Whole > 0 ? $"{verdict.Code} ({Math.Max(verdict.Projection, verdict.Whole):0.###} m)" : $"{verdict.Code}");
            Console.WriteLine($"Left out, {group.Key}: {group.Count()}\n  {string.Join(", ", codes)}");
        }
    }
}
