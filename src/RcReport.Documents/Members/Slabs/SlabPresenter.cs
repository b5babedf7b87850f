using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Model;

namespace RcReport.Documents.Members.Slabs;

/// <summary>Presents a panel of slab, whether it is typed or governs a type of a frame's slabs.</summary>
internal sealed class SlabPresenter : Presenter<SlabResult>
{
    public override IReadOnlyList<string> TemplateNames => ["slab", "slab_type"];

    public override IReadOnlyList<string> TableNames => ["schedule", "bending", "layers", "coefficients"];

    public override MemberTemplate TemplateOf(SlabResult member, Printing printing) =>
        new SlabTemplate(member, printing);

    public override SummaryRow SummaryOf(SlabResult member, Phrasebook words)
    {
        var names = new SlabWords(words, member);
        if (member.Checked is null)
        {
            return SummaryRow.WithoutBars(names.Section);
        }

        // A cantilever's shrinkage bars lie at the top, with its main ones.
        return member.Slab.Action == SlabAction.Cantilever
            ? new(names.Section, names.Bars(isSupport: true) + "\n" + names.Bars(isSupport: false), "–", "–")
            : new(names.Section, names.Bars(isSupport: true), names.Bars(isSupport: false), "–");
    }

    public override DesignBasis BasisOf(SlabResult member)
    {
        if (member.Checked is not { } panel)
        {
            return DesignBasis.None with { Subject = Subject.Slabs };
        }

        var materials = panel.Prepared.Materials;
        var fy = panel.Sections.Values.First().Fy.Value;
        var used = new UsedMaterials(
            member.Identity.Code.Name,
            materials.Fc.Value,
            fy,
            Fyt: null,
            materials.Cover.Value
        );
        return new(used, ForceSource.Other) { Subject = Subject.Slabs };
    }

    public override ISchedules? SchedulesOf(SlabResult member, Typesetter typesetter) =>
        member.Checked is null || member.Slab.IsInFrame ? null : new SlabBarList(typesetter.Words, member.Runs);

    public override IReadOnlyList<CadDetail> DrawingsOf(SlabResult member, Typesetter typesetter) =>
        member.Checked is null ? [] : new SlabDetails(typesetter, member).All();

    public override IReadOnlyList<Illustration> PreviewOf(SlabResult member, Typesetter typesetter) =>
        member.Checked is null ? [] : new SlabFigures(typesetter, member).Plans();

    public override IReadOnlyList<Illustration> OutlineOf(
        SlabResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => [];

    public override JsonObject JsonOf(SlabResult member) => SlabJson.Of(member);

    public override bool LeavesOpen(SlabResult member, string asked) => asked == "bars" && member.IsDesigned;

    public override Text AnswerTo(SlabResult member, string asked, Phrasebook words)
    {
        var names = new SlabWords(words, member);
        var answer = asked switch
        {
            "section" => names.Section,
            "bars" when member.Checked is { } panel => Text.Join(
                "; ",
                panel.Steel.Select(layer => names.NameOf(layer.Key) + " " + names.Of(layer.Value))
            ),
            _ => Text.Empty,
        };
        return answer.IsEmpty ? answer : Text.Join(": ", [member.Book.Part ?? "", answer]);
    }

    public override IProjectTopic? TopicOf(Calculation calculation) => null;
}
