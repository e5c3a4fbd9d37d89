using System.Text.Json.Nodes;
using Geomark.Annotations;
using Geomark.Viewing;

namespace Geomark.Studio;

/// <summary>Saves annotations beside a file that is on disk, or else as a download, and loads them from an upload.</summary>
internal sealed class SavingApi(Session session)
{
    public static bool CanHoldAnnotations(ViewedFile file) => file.Breakdown is null && (file.HoldsAnnotations || file.IsKml) && !file.Source.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    public JsonNode Load(OpenDocument document, Fields body)
    {
        var annotations = GeoPicture.AnnotationsOver(session.Workspace.FilesOf(body.RequiredText("batch"))[0], document.File.Source.Options);
        document.Draft.Load(annotations.Count > 0 ? annotations : throw Refusal.BadRequest("This file holds no annotations. Choose one that annotations were saved to."));
        return AnnotationApi.Describe(document);
    }

    /// <summary>Without an encoding, saves them into the open file. If that would replace someone's work, the answer is a question.</summary>
    public JsonNode Save(OpenDocument document, Fields body)
    {
        var (file, annotations) = (document.File, document.Draft.All);
        AnnotationEncoding? encoding = body.Text("encoding") is { } given ? AnnotationEncodings.Named(given) ?? throw Fields.Wrong("encoding") : null;
        var name = encoding is null ? Path.GetFileName(file.Source.Path) : body.RequiredText("name");
        if (!Workspace.IsPlainName(name))
            throw Refusal.BadRequest("This cannot be the name of a file. Give one without slashes.");
        var path = Path.Combine(document.Folder, name);
        if (document.IsOnDisk && encoding is not null && (IsSame(path, file.Source.Path) || IsSame(path, file.Source.Image)))
            throw Refusal.BadRequest("That is the name of the open file, which would be lost. Choose another name, or save into the open file.");
        if (document.IsOnDisk && !body.Is("overwrite") && ConflictAt(path, document, isOpen: encoding is null) is { } conflict)
            return new JsonObject { ["conflict"] = conflict };

        FindingLog findings = null!;
        void Write(string target) => findings = encoding is { } chosen ? file.SaveAnnotations(annotations, chosen, target) : file.SaveWithAnnotations(annotations, target);
        var download = document.IsOnDisk ? null : session.Workspace.Offer(name, Write);
        if (document.IsOnDisk)
        {
            Write(path);
            document.Notes.Saved.Remember(path);
        }
        document.Draft.MarkSaved();
        if (document.IsOnDisk && session.Reading!.Stamps.Knows(path))
            session.Reopen(opening => opening);
        return new JsonObject { ["name"] = name, ["download"] = download, ["findings"] = Json.Of(findings, document.Shorten), ["annotations"] = AnnotationApi.Describe(document) };
    }

    private static bool IsSame(string path, string? other) => string.Equals(path, other, StringComparison.OrdinalIgnoreCase);

    private string? ConflictAt(string path, OpenDocument document, bool isOpen)
    {
        var stamps = isOpen || document.File.Source.AnnotationFiles.Contains(path) ? session.Reading!.Stamps : document.Notes.Saved;
        return !Path.Exists(path) || stamps.IsAsRemembered(path) ? null : stamps.Knows(path) ? "changed" : "exists";
    }
}
