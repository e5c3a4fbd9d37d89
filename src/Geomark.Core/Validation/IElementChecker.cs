using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>Checks a tree that may come in pieces: a large element is given as <see cref="Enter"/> and <see cref="Leave"/> around its children.</summary>
internal interface IElementChecker
{
    /// <summary>Checks a start tag.</summary>
    void Enter(Element element);

    /// <summary>Checks a whole element.</summary>
    void Check(Element element);

    /// <summary>Checks what is only known at the end tag.</summary>
    void Leave(Element element);
}
