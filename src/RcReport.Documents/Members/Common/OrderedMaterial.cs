using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>A column of the table of quantities: concrete, formwork or steel to order.</summary>
/// <param name="Name">The name of its step, and the key of its heading.</param>
/// <param name="Decimals">How many are printed.</param>
internal sealed record OrderedMaterial(string Name, int Decimals)
{
    private const string Family = "quantities";

    /// <summary>In the order of the columns.</summary>
    public static IReadOnlyList<OrderedMaterial> All { get; } =
    [new("concrete", 2), new("formwork", 2), new("steel", 1)];

    /// <summary>Whether a member's quantities were worked out.</summary>
    public static bool AreMeasuredIn(MemberResult member) => member.Book.Family(Family).Any();

    /// <summary>The step that measures this material, or estimates it; null where there is none.</summary>
    public Step? StepIn(MemberResult member)
    {
        var group = member.Book.Family(Family).FirstOrDefault();
        return group?.Steps.FirstOrDefault(step => step.Name == Name || step.Name == $"{Name}_estimate");
    }
}
