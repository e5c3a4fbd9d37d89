using Geomark.Crs;
using Geomark.Features;
using Geomark.GeoPackage;
using Geomark.PostGis;

namespace Geomark.Batch;

/// <summary>Reads many inputs on all cores, and gives their features in the order of the inputs.</summary>
internal sealed class MergedReader(InputList list) : FeatureReader(list.Job)
{
    /// <summary>Names the input of each feature, which is also how a later run knows what is finished.</summary>
    public const string SourceField = "source_file";

    private readonly List<Finding> _failures = [];
    private readonly HashSet<string> _finished = [];
    private readonly HashSet<string> _changed = [];
    private readonly HashSet<string> _places = [.. list.Inputs.Select(input => PlaceOf(input.Location.File))];
    private string? _earlier;
    private bool _keepsGoing;
    private WriteSettings? _trial;

    /// <summary>Whether the inputs are the entries of one file.</summary>
    public bool IsArchive => list.Inputs is [{ Entry: not null }, ..];

    internal override FeatureReader? OnlyDocument => null;

    internal override IReadOnlyList<Finding> Failures => _failures;

    /// <summary>A reader of the same inputs, for another pass of the same job.</summary>
    public MergedReader Again(ReadContext pass) => new(list with { Job = pass });

    public void Prepare(OutputFormat format, ConvertOptions options)
    {
        _keepsGoing = options.KeepGoing;
        // What the writer would refuse must be known while the input can still be left out.
        var crs = options.TargetCrs is { } name ? CoordinateReferenceSystem.Parse(name) : format.KeepsCrs && options.Box is null ? null : CoordinateReferenceSystem.Wgs84;
        _trial = _keepsGoing && crs is not null ? new(crs, options.MaxDeviation, options.UseProj, Context.Limits) : null;
    }

    /// <summary>Whether the job resumes a database. It then leaves out the inputs that this has already.</summary>
    public bool PrepareDatabase(PostGisSession session, ConvertOptions options)
    {
        Prepare(OutputFormat.PostGis, options);
        if (options.Resume)
            _finished.UnionWith(session.ValuesOf(SourceField));
        return options.Resume;
    }

    /// <summary>Whether the job resumes a file. It then starts with its features, but for those whose input has changed since.</summary>
    public bool PrepareFile(string output, OutputFormat format, ConvertOptions options)
    {
        list.LeaveOut(output);
        if (!options.Resume || !File.Exists(output))
            return false;
        if (format != OutputFormat.GeoPackage)
        {
            Findings.Add(BatchRules.NothingSkipped(new(output)));
            return true;
        }
        _earlier = output;
        _changed.UnionWith(list.Inputs.Where(input => !input.IsOlderThan(output)).Select(input => input.Name));
        return true;
    }

    private protected override IEnumerable<Feature> Read()
    {
        foreach (var feature in _earlier is null ? [] : ReadEarlier(_earlier))
            yield return feature;
        var inputs = list.Inputs.FindAll(input => !_finished.Contains(input.Name));
        var (read, failed, done) = (new List<FileFacts>(), new List<string>(), 0);
        SkippedCount = list.Inputs.Count - inputs.Count;
        _failures.Clear();
        foreach (var each in inputs.InOrder(ahead: Environment.ProcessorCount + 1, Spill))
        {
            using var spill = each.Features;
            if (each.Failure is { } failure)
            {
                Findings.Add(failure);
                _failures.Add(failure);
                failed.Add(each.Input.Name);
            }
            foreach (var feature in spill?.Read() ?? [])
            {
                Context.Options.Cancellation.ThrowIfCancellationRequested();
                feature.Properties.AddGivingWay(SourceField, PropertyValue.Of(each.Input.Name));
                yield return feature;
            }
            read.AddRange(each.Facts is { } facts ? [facts] : []);
            Context.Options.Progress?.Report((double)++done / inputs.Count);
        }
        if (read.Count + SkippedCount == 0)
            throw failed.Count == 0 ? BatchRules.NoData(Context.Input.Location) : BatchRules.AllFailed(Context.Input.Location);
        (Format, Version) = FileFacts.Merge(read, Properties, areSeveral: list.Inputs.Count > 1);
        BatchRules.Report(list.Inputs.Count, SkippedCount, failed, Context.Input.Location, Findings);
    }

    private IEnumerable<Feature> ReadEarlier(string path)
    {
        // What the user says about the inputs' CRS and axes is not about this.
        var options = new ReadOptions { Findings = Findings, Limits = Context.Limits, Cancellation = Context.Options.Cancellation };
        using var reader = ReadContext.Start(path, null, options, context => new GeoPackageReader(context, context.Input) { NumbersFeatures = false });
        var unlayered = Path.GetFileNameWithoutExtension(path);
        foreach (var feature in reader)
        {
            var source = feature.Properties[feature.Properties.NameAfterGivingWay(SourceField)].Text ?? throw BatchRules.NotResumable(feature.Location);
            if (_changed.Contains(source))
                continue;
            _finished.Add(source);
            feature.Layer = feature.Layer == unlayered ? null : feature.Layer;
            yield return feature;
        }
        foreach (var (name, value) in reader.Properties)
            Properties[name] = value;
    }

    private FileFacts Fill(FeatureSpill spill, FeatureReader reader, Input input)
    {
        var trial = _trial is null ? null : new Straightener("", _trial, new FindingLog());
        (string? File, bool IsAnothers) last = default;
        foreach (var feature in reader)
        {
            if (feature.Location.File != last.File && (last = (feature.Location.File, IsAnotherInput(feature.Location.File, input))).IsAnothers)
                reader.Findings.Add(BatchRules.Linked(input.Location, last.File));
            if (last.IsAnothers)
                continue;
            if (feature.Geometry is { } geometry)
                trial?.Straighten(geometry, feature);
            spill.Add(feature);
        }
        return FileFacts.Of(input.Name, reader);
    }

    private Spilled Spill(Input input, CancellationToken abandoned)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(abandoned, Context.Options.Cancellation);
        FeatureSpill? spill = null;
        try
        {
            using var reader = input.Open(Context, new FindingLog { Listener = Findings.Add }, stop.Token);
            if (reader is null)
                return new(input, null, null, null);
            var facts = reader.Context.SecondAttempt.Offer(reader.Findings, () =>
            {
                spill?.Dispose();
                return Fill(spill = new FeatureSpill(), reader, input);
            });
            (var result, spill) = (new Spilled(input, spill, facts, null), null);
            return result;
        }
        catch (GeomarkException fault) when (_keepsGoing)
        {
            return new(input, null, null, input.FailureOf(fault));
        }
        finally
        {
            spill?.Dispose();
        }
    }

    // The name of an archive's entry may hold any character.
    private static string PlaceOf(string file) => Path.GetFullPath(file.Replace('\0', '_'));

    /// <summary>Whether a document that a network link led to is, or lies in, an input that is read by itself.</summary>
    private bool IsAnotherInput(string file, Input own)
    {
        var steps = file.Split("!/");
        var holder = Enumerable.Range(1, steps.Length).Select(count => PlaceOf(string.Join("!/", steps[..count]))).FirstOrDefault(_places.Contains);
        return holder is not null && holder != PlaceOf(own.Location.File);
    }

    private sealed record Spilled(Input Input, FeatureSpill? Features, FileFacts? Facts, Finding? Failure) : IDisposable
    {
        public void Dispose() => Features?.Dispose();
    }
}
