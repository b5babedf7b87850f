using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>Which groups of a member a template gets. A lesson that asks only for named values shows only the work behind them.</summary>
internal sealed class GroupChoice
{
    private static readonly string[] Properties = ["concrete", "steel", "section"];
    private static readonly string[] Always =
    [
        .. Properties,
        "geometry",
        "loads",
        "combinations",
        "reaction",
        "equilibrium",
        "analysis",
    ];

    private readonly MemberResult result;
    private readonly HashSet<Step> asked;
    private readonly HashSet<Group> behind;
    private readonly HashSet<Step>? used;

    public GroupChoice(MemberResult result, bool isLesson)
    {
        this.result = result;
        IsNarrowed = isLesson && result.Answers.Count > 0 && result.Answers.All(answer => answer.Step is not null);
        asked = Closure(IsNarrowed ? result.Answers.Select(answer => answer.Step!) : []);

        // A section's bars and moment may be needed without its strength.
        behind =
        [
            .. asked
                .Where(step =>
                    step.Group.Family is not ("flexure" or "bars") || step.Name is "c" or "a" or "As_req" or "As_min"
                )
                .Select(step => step.Group),
        ];
        used =
            !isLesson || result is not BeamResult
                ? null
                : Closure(
                    result
                        .Steps.Where(step => !Properties.Contains(step.Group.Family) && Wants(step.Group))
                        .Concat(result.Answers.Select(answer => answer.Step).OfType<Step>())
                        .Concat(
                            result
                                .Book.Groups.Where(Wants)
                                .SelectMany(group => group.Entries)
                                .OfType<Comparison>()
                                .SelectMany(one => one.Value.Nodes().Concat(one.Limit.Nodes()))
                                .OfType<Step>()
                        )
                );
    }

    public bool IsNarrowed { get; }

    /// <summary>The steps of flexure that the answers need, where its strength is not among them.</summary>
    public IEnumerable<Step> Preliminaries =>
        result.Steps.Where(step =>
            step.Group.Family == "flexure" && !behind.Contains(step.Group) && asked.Contains(step)
        );

    /// <summary>A lesson leaves out the properties of the materials and the section that it never uses.</summary>
    public bool Shows(IEntry entry) =>
        used is null
        || entry is not Step step
        || (
            Properties.Contains(step.Group.Family)
                ? used.Contains(step)
                : !IsNarrowed
                    || step.Name is not ("Rn" or "As_req")
                    || asked.Contains(step)
                    || step.Group.Steps.Any(other => other.Name == "As_waived")
        );

    public bool Wants(BeamResult part) => !IsNarrowed || behind.Any(group => group.Book == part.Book);

    /// <summary>In the order of the families asked for, and then from left to right.</summary>
    public IEnumerable<Group> Of(IEnumerable<string> families) =>
        families.SelectMany(family =>
            result
                .Book.Family(family)
                .Where(group => group.Entries.Count > 0 && Wants(group))
                .OrderBy(group => group.Place == Place.Member ? -1 : group.Place.Rank)
        );

    /// <summary>The group to print in full, for each sign of moment: one that fails or governs the member, or else the main section that works hardest.</summary>
    public IEnumerable<Group> Governing(List<Group> groups) =>
        IsNarrowed
            ? groups
            : groups
                .GroupBy(group => group.Family is "flexure" or "hinge" ? group.Tension : null)
                .OrderByDescending(sign => sign.Key)
                .Select(sign =>
                    sign.MaxBy(group =>
                        (
                            group.Checks.Any(check => !check.Holds),
                            group == result.Governing?.Group,
                            group.Topic != "reverse",
                            Math.Round(
                                group
                                    .Checks.Where(check => check.IsUtilisation)
                                    .Select(check => check.Ratio)
                                    .DefaultIfEmpty()
                                    .Max(),
                                6
                            ),
                            Math.Round(group.Checks.Sum(check => check.Ratio), 6),
                            Math.Round(
                                group.Steps.FirstOrDefault(step => step.Name is "Ve" or "Tu" or "Mpr" or "Delta")?.Value
                                    ?? 0
                            )
                        )
                    )!
                );

    private static HashSet<Step> Closure(IEnumerable<Step> steps)
    {
        HashSet<Step> all = [.. steps];
        for (var pending = new Stack<Step>(all); pending.TryPop(out var step); )
        {
            step.Uses.Where(all.Add).ToList().ForEach(pending.Push);
        }

        return all;
    }

    private bool Wants(Group group) =>
        !IsNarrowed
        || result is not BeamResult
        || Always.Contains(group.Family)
        || behind.Contains(group)
        || behind.Any(other =>
            (group.Family, other.Family) switch
            {
                ("conjugate", "deflection") or ("fibres", "curvature") or ("curvature", "fibres") => other.Place
                    == group.Place,
                ("service", "deflection") => true,
                _ => false,
            }
        );
}
