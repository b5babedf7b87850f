using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Structures;

/// <summary>What the sheets of floors and frames share. Their parts are named by axis and number: X1, X2, Y1.</summary>
internal abstract class StructureTemplate(MemberResult result, Printing printing) : BendingTemplate(result, printing)
{
    private readonly MemberResult result = result;

    /// <summary>The key of the words that say what the parts along an axis are.</summary>
    protected abstract string PartCaptionKey { get; }

    /// <summary>Of the types along one axis, the one that works hardest is printed in full, and so is any that does not pass.</summary>
    protected override PartRole RoleOf(MemberResult part)
    {
        var name = part.Book.Part!;
        var axes = name.Where(char.IsLetter).Select(axis => axis.ToString());
        var alongSameAxis = result.Parts.Where(other => other.Book.Part![0] == name[0]);
        var worksHardest = part == alongSameAxis.MaxBy(other => Worksheet.Severity(other.Governing!));
        var isBrief = !Choice.IsNarrowed && part.Status == Status.Pass && !worksHardest;
        return new(Words[PartCaptionKey, axes].Capitalised(), isBrief);
    }
}
