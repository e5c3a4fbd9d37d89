namespace Geomark.Xml;

/// <summary>Is told of the edits that can bring a new id into a document, so that an index need never be built again.</summary>
internal interface ITreeWatcher
{
    /// <summary>An element was put in, with all that it holds.</summary>
    void Added(Element element);

    /// <summary>An element's id was set.</summary>
    void Identified(Element element);
}
