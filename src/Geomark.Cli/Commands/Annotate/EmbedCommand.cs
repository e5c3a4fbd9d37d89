using System.CommandLine;
using Geomark.Annotations;
using Geomark.Features;
using Geomark.Viewing;

namespace Geomark.Cli;

/// <summary><c>geomark annotate embed IMAGE ANNOTATIONS [OUT]</c>.</summary>
internal sealed class EmbedCommand : AnnotationCommand
{
    private readonly Argument<string> _annotations = Paths.Argument("ANNOTATIONS", "The annotations, in any encoding. One with the id of one in the image replaces it.");
    private readonly Argument<string?> _output = Paths.OptionalArgument("OUT", "The image to write. Default: IMAGE itself is changed.");
    private readonly Option<bool> _replace = new("--replace") { Description = "First removes the annotations that the image has." };
    private readonly Option<bool> _overwrite = SharedOptions.Overwrite("Replaces OUT if it exists.");

    public EmbedCommand()
        : base("embed", "Puts annotations inside a JPEG 2000 file as GMLJP2. Its image and other boxes stay byte for byte.", "The JPEG 2000 file.", "IMAGE") =>
        Declare(_annotations, _output, _replace, _overwrite);

    protected override void Run(string path, ParseResult parsed, ReadOptions reading)
    {
        // Only one of the two can be the image, so they may come in either order.
        var source = parsed.GetRequiredValue(_annotations);
        if (!ViewSource.IsNamedAsJpeg2000(path) && ViewSource.IsNamedAsJpeg2000(source))
            (path, source) = (source, path);
        using var reader = Inputs.Features(source, reading);
        var target = parsed.GetValue(_output) is { } named and not Paths.Standard ? named : path;
        Annotation[] annotations = [.. reader.ReadAnnotations().Select(annotation => annotation.Rebased(source, target))];
        var ownAddress = Annotator.ReferenceTo(path, target) is [_, ..] address ? address : Uri.EscapeDataString(Path.GetFileName(path));
        void Embed(AnnotationFile image) => image.Embed(annotations, parsed.GetValue(_replace), ownAddress);
        if (parsed.GetValue(_output) is not { } output)
        {
            AnnotationFile.Edit(path, Embed, options: reading);
            return;
        }
        var file = AnnotationFile.Load(path, reading);
        Embed(file);
        if (output == Paths.Standard)
            file.Save(new StandardOutput());
        else
            file.Save(output, parsed.GetValue(_overwrite), reading.Cancellation);
    }
}
