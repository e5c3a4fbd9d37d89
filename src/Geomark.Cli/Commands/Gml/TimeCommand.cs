using System.CommandLine;
using Geomark.Features;
using Geomark.Gml;
using Geomark.Time;

namespace Geomark.Cli;

/// <summary><c>geomark gml time TIME [OTHER]</c>.</summary>
internal sealed class TimeCommand : Command
{
    private readonly Argument<string> _time = new("TIME") { Description = "An instant, a period as BEGIN/END, or #ID for a time in the file." };
    private readonly Argument<string?> _other = new("OTHER") { Description = "A time to relate it to.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _file = new("--file") { HelpName = "FILE", Description = "A GML file with times, eras and reference systems." };
    private readonly Option<string> _frame = new("--frame") { HelpName = "SYSTEM", Description = "The system of the times: an id in the file, or iso-8601, unix, gps, julian-date, modified-julian-date, julian-calendar, bp or ma." };
    private readonly Option<string> _toFrame = new("--to-frame") { HelpName = "SYSTEM", Description = "The system to print the time in. Default: iso-8601." };
    private readonly Option<bool> _json = SharedOptions.Json();
    private readonly CommonOptions _common = new();

    public TimeCommand()
        : base("time", "Converts a time between reference systems, and prints its length and its relation to another.")
    {
        this.AddAll(_time, _other, _file, _frame, _toFrame, _json);
        _common.AddTo(this);
        SetAction(parsed => Job.Run(parsed.GetValue(_file) ?? "geomark", job => Run(parsed, job), showsProgress: false));
    }

    private void Run(ParseResult parsed, Job job)
    {
        var times = new GmlTimes(parsed.GetValue(_file) is { } path ? GmlFile.Load(path, _common.Read(parsed, job)) : new GmlFile(new Bag()));
        var time = times.Parse(parsed.GetRequiredValue(_time), parsed.GetValue(_frame));
        var answer = new PropertyMap { ["time"] = PropertyValue.Of(times.Frame(parsed.GetValue(_toFrame)).Spell(time)) };
        if (time is { IsInstant: false, Length: { } length })
            answer["length"] = PropertyValue.Of(length.ToString());
        if (parsed.GetValue(_other) is { } other)
            answer["relation"] = PropertyValue.Of(string.Join(" or ", time.RelationsTo(times.Parse(other, parsed.GetValue(_frame))).Names()));
        Answers.Print([answer], parsed.GetValue(_json));
    }
}
