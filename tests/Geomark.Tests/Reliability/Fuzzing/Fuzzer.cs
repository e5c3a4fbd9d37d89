using System.Diagnostics;
using System.Text;
using Geomark.Findings;

namespace Geomark.Tests.Reliability;

/// <summary>Tries inputs in a folder that has the samples, so that links to those are followed.</summary>
internal sealed class Fuzzer : IDisposable
{
    private const long MostAllocated = 1L << 30;

    // Only so that a hang is reported and does not stop the run.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Scratch _scratch = new();
    private readonly Dictionary<string, string> _faults = [];
    private volatile Attempt? _current;

    public Fuzzer()
    {
        foreach (var sample in Directory.GetFiles(Path.Combine(Folders.Root, "samples")))
            File.Copy(sample, _scratch[Path.GetFileName(sample)]);
    }

    /// <summary>Where the input of each fault is kept.</summary>
    public static string Findings { get; } = Path.Combine(Folders.Root, "artifacts", "fuzz");

    /// <summary>How many inputs were not refused.</summary>
    public int Accepted { get; private set; }

    /// <summary>Each kind of fault once. An input depends only on the seeds and on its number.</summary>
    public List<string> Run(FuzzTarget target, int first, int count) => Watched(() =>
    {
        var seeds = target.Seeds();
        for (var number = first; number < first + count; number++)
        {
            var random = new Random(number);
            var seed = seeds[random.Next(seeds.Length)];
            var jobs = target.Parse is { } parse ? [new("parse", path => parse(File.ReadAllBytes(path)))] : target.Jobs ?? FuzzJobs.For(seed.Extension);
            Try(seed with { Content = new Mutator(random, seeds).Mutate(seed.Content) }, jobs[random.Next(jobs.Length)], $"{number}");
        }
    });

    /// <summary>The faults of all jobs on one file.</summary>
    public List<string> Replay(string path) => Watched(() =>
    {
        foreach (var job in FuzzJobs.For(Path.GetExtension(path)).Distinct())
            Try(new(Path.GetExtension(path), File.ReadAllBytes(path)), job, Path.GetFileNameWithoutExtension(path));
    });

    public void Dispose() => _scratch.Dispose();

    private static string Keep(Seed input, string name)
    {
        var path = Path.Combine(Directory.CreateDirectory(Findings).FullName, name + input.Extension);
        File.WriteAllBytes(path, input.Content);
        return path;
    }

    private List<string> Watched(Action work)
    {
        var task = Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);
        while (!task.Wait(TimeSpan.FromSeconds(1)))
        {
            if (_current is { } attempt && Stopwatch.GetElapsedTime(attempt.Start) > Patience)
                return [.. _faults.Values, $"{Keep(attempt.Input, "hang")}: {attempt.Job.Name} hangs"];
        }
        return [.. _faults.Values];
    }

    private void Try(Seed input, FuzzJob job, string name)
    {
        if (FaultOf(input, job) is not var (kind, detail) || _faults.ContainsKey(kind))
            return;
        var path = Keep(input, name);
        _faults[kind] = $"{path}: {job.Name}: {detail}";
        File.WriteAllText($"{path}.log", _faults[kind]);
        if (detail != kind)
            Keep(Shrunk(input, smaller => FaultOf(smaller, job)?.Kind == kind), name);
    }

    private static Seed Shrunk(Seed input, Func<Seed, bool> stillFails)
    {
        foreach (var find in (Func<string, List<Range>>[])[Tokens.Parts, Tokens.Attributes])
        {
            var (text, end) = (Encoding.Latin1.GetString(input.Content), int.MaxValue);
            foreach (var part in find(text).AsEnumerable().Reverse().Where(part => part.End.Value <= end).Take(500))
            {
                var shorter = Tokens.IsJson(text) && text[..part.Start].TrimEnd() is [.., ','] before && find == Tokens.Parts
                    ? before[..^1].PadRight(part.Start.Value) + text[part.End..]
                    : text[..part.Start] + text[part.End..];
                if (input with { Content = Encoding.Latin1.GetBytes(shorter) } is var smaller && stillFails(smaller))
                    (input, text, end) = (smaller, shorter, part.Start.Value);
            }
        }
        return input;
    }

    private (string Kind, string Detail)? FaultOf(Seed input, FuzzJob job)
    {
        // It stays there if the process dies, as on a stack overflow. A new file is far quicker than a truncated one.
        File.Delete(_scratch[$"input{input.Extension}"]);
        var path = _scratch.Write($"input{input.Extension}", input.Content);
        _current = new(input, job, Stopwatch.GetTimestamp());
        var before = GC.GetTotalAllocatedBytes();
        try
        {
            job.Run(path);
            Accepted++;
        }
        catch (GeomarkException)
        {
            // The one way to refuse.
        }
        catch (Exception fault)
        {
            return ($"{fault.GetType()} {fault.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("Geomark.", StringComparison.Ordinal))}", fault.ToString());
        }
        return GC.GetTotalAllocatedBytes() - before > MostAllocated && $"{job.Name} takes too much memory" is var greed ? (greed, greed) : null;
    }

    private sealed record Attempt(Seed Input, FuzzJob Job, long Start);
}
