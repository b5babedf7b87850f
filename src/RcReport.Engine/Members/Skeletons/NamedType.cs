using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Skeletons;

/// <summary>Some columns, or the joints at their heads, and the one calculation that checks them.</summary>
internal interface ICheckedPlaces
{
    string Name { get; }

    IReadOnlyList<SkeletonColumn> Columns { get; }

    MemberResult Calculation { get; }
}

/// <summary>The columns or the joints that go by one name. Each case has its own calculation, and the worst stands for them all.</summary>
internal sealed class NamedType(IReadOnlyList<ICheckedPlaces> cases)
{
    public string Name => cases[0].Name;

    public IReadOnlyList<ICheckedPlaces> Cases => cases;

    public IReadOnlyList<SkeletonColumn> Columns => [.. cases.SelectMany(one => one.Columns)];

    public ICheckedPlaces Governing => field ??= cases.MaxBy(one => Severity(one.Calculation))!;

    public MemberResult Result => Governing.Calculation;

    public static List<NamedType> AllOf(IEnumerable<ICheckedPlaces> cases) =>
        [.. cases.GroupBy(one => one.Name).Select(alike => new NamedType([.. alike]))];

    /// <summary>The sheet of the type lists the other cases' warnings and what is not checked in them, and where they fail too.</summary>
    public void GatherNotes()
    {
        var book = Result.Book;
        foreach (var other in cases.Where(one => one.Calculation != Result))
        {
            var notes = other.Calculation.Book;
            book.NotChecked.AddRange([.. notes.NotChecked.Except(book.NotChecked)]);
            book.Warnings.AddRange([.. notes.Warnings.Except(book.Warnings)]);
            if (other.Calculation.Governing is { Fails: true } check)
            {
                var rule = new Message($"checks.{check.Group.Family}.{check.Name}");
                book.Warn("warnings.fails_elsewhere", SkeletonColumn.PlacesOf(other.Columns), rule);
            }
        }
    }

    /// <summary>A failure governs, then what is incomplete, then what is accepted, and then the check that is hardest pressed.</summary>
    private static (bool, bool, int, (bool, bool, double)) Severity(MemberResult result) =>
        (
            result.Status == Status.Fail,
            result.Status == Status.Incomplete,
            result.AcceptedChecks.Count(),
            result.Governing is { } check ? Worksheet.Severity(check) : default
        );
}
