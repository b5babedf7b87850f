using RcReport.Documents.Cad;

namespace RcReport.Documents.Members.Common;

/// <summary>One titled piece of a member's CAD drawing: a view in true millimetres, or a table.</summary>
internal sealed record CadDetail(Text Heading, Sketch Sketch)
{
    /// <summary>Stands beneath it.</summary>
    public Text Note { get; init; } = Text.Empty;
}
