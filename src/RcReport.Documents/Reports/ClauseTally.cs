using System.Collections;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Reports;

/// <summary>What became of one clause of an edition, for one reason or, where it is checked, for none.</summary>
internal sealed record ClauseOutcome(string Edition, string Clause, ClauseState State, Message? Reason)
{
    /// <summary>A ruling's outcomes, one for each of its reasons.</summary>
    public static IEnumerable<ClauseOutcome> Of(string edition, Ruling ruling)
    {
        // One reason is enough for a clause that does not apply.
        var reasons = ruling.State == ClauseState.Engineer ? ruling.Reasons : ruling.Reasons.Take(1);
        return reasons
            .DefaultIfEmpty()
            .Select(reason => new ClauseOutcome(edition, ruling.Clause, ruling.State, reason));
    }
}

/// <summary>Which members have each outcome, at one bit a member, so that thousands of registers fit in memory.</summary>
internal sealed class ClauseTally(IReadOnlyList<Member> members)
{
    private readonly Dictionary<string, int> positions = members
        .Index()
        .ToDictionary(one => one.Item.Id, one => one.Index);
    private readonly Dictionary<ClauseOutcome, BitArray> outcomes = [];

    /// <summary>Each outcome, with a bit set at the position of every member that has it.</summary>
    public IReadOnlyDictionary<ClauseOutcome, BitArray> Outcomes => outcomes;

    /// <summary>Counts a member in, on any thread.</summary>
    public void Add(MemberResult member)
    {
        var rulings = member.Clauses();
        var position = positions[member.Identity.Id];
        lock (outcomes)
        {
            foreach (var outcome in rulings.SelectMany(ruling => ClauseOutcome.Of(member.Identity.Code.Name, ruling)))
            {
                if (!outcomes.TryGetValue(outcome, out var having))
                {
                    having = new BitArray(members.Count);
                    outcomes[outcome] = having;
                }

                having[position] = true;
            }
        }
    }
}
