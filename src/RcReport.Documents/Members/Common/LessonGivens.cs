using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>Where a lesson finds what is given. It prints nothing that the program chose or worked out.</summary>
/// <param name="Data">The groups whose given and assumed values are stated.</param>
/// <param name="Notes">What is given in words, one bullet each.</param>
/// <param name="Remarks">The groups whose remarks are stated.</param>
internal sealed record LessonGivens(IReadOnlyList<Group> Data, IReadOnlyList<Text> Notes, IReadOnlyList<Group> Remarks)
{
    /// <summary>Every given value and every remark of a member.</summary>
    public static LessonGivens AllOf(MemberResult member) => new(member.Book.Groups, [], member.Book.Groups);
}
