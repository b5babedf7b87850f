using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Design;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings;

/// <summary>A calculated pad or pile cap.</summary>
internal sealed class FootingResult : MemberResult
{
    private FootingResult(Footing footing, string? part)
        : base(footing.Basis, part) => Footing = footing;

    /// <summary>As it was asked for.</summary>
    public Footing Footing { get; }

    /// <summary>Its checks and its bar list; null under an edition that has no rules for footings.</summary>
    public CheckedFooting? Checked { get; private set; }

    /// <summary>With nothing left open; as it was asked for under an edition that has no rules for footings.</summary>
    public Footing Built => Checked?.Prepared.Footing ?? Footing;

    public override bool IsDesigned => !Footing.Bottom.X.IsComplete || !Footing.Bottom.Y.IsComplete;

    public override LoadCombinations? Combinations => Checked?.Prepared.Combinations;

    public override Func<MemberResult>? Recipe =>
        Book.Part is null && Checked is not null && References.Count + Answers.Count == 0
            ? RecipeFor(Footing, Built)
            : null;

    protected override IReadOnlyList<string> GeneralOmissions => ["skip.footing_ground"];

    /// <summary>Designs what is left open, and checks the footing.</summary>
    /// <param name="footing">With cases, or with at least one service load and one factored one.</param>
    /// <param name="part">Its name within a frame or an import.</param>
    /// <param name="built">What design gave before, which is then not sought again.</param>
    public static FootingResult Of(Footing footing, string? part = null, Footing? built = null)
    {
        var result = new FootingResult(footing, part);
        if (footing.Code.Footings is null)
        {
            result.Book.LeaveIncomplete("skip.footing_edition", footing.Code.Name);
            return result;
        }

        var loads = FootingLoads.Of(footing);
        built ??= FootingDesigner.Design(footing, loads);
        var prepared = new PreparedFooting(result.Book, built, footing, loads);
        result.Checked = CheckedFooting.Record(prepared, FootingSorts.Of(built.Ground));
        return result;
    }

    protected override void RuleOnClauses(ClauseRegister register) => FootingClauses.Rule(register, Checked);

    // Static, so that the recipe holds on to the footing and not to these steps.
    private static Func<MemberResult> RecipeFor(Footing footing, Footing built) =>
        () => Of(footing, built: built).WithInputWarnings();
}
