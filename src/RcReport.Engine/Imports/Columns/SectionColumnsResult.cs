using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Columns;

/// <summary>The columns of one section in a model. Its parts are their types, and the joints at their heads.</summary>
internal sealed class SectionColumnsResult : MemberResult
{
    /// <summary>A message names no more columns than this.</summary>
    private const int MaximumNamed = 8;

    private LoadCombinations? combinations;

    private SectionColumnsResult(SectionColumns group, DesignedModel model, SkeletonResult skeleton)
        : base(group.Identity)
    {
        Group = group;
        Model = model;
        Skeleton = skeleton;
    }

    public SectionColumns Group { get; }

    /// <summary>The whole building's columns.</summary>
    public DesignedModel Model { get; }

    /// <summary>This section's part of them.</summary>
    public SkeletonResult Skeleton { get; }

    public override IReadOnlyList<MemberResult> Parts => Skeleton.Parts;

    public override LoadCombinations? Combinations => combinations;

    private bool HasEveryJoint { get; set; }

    public static SectionColumnsResult Of(SectionColumns group)
    {
        var model = group.Building.DesignFor(group);
        var family = group.Identity.Id;
        var own = new SkeletonResult(
            [.. model.Result.ColumnTypes.Where(type => type.Columns[0].Family == family)],
            [.. model.Result.JointTypes.Where(type => type.Joints[0].Below.Family == family)]
        );
        var result = new SectionColumnsResult(group, model, own);
        if (group.Cases.ByCase.Count > 0)
        {
            result.combinations = new LoadCombinations(result.Book, group.Pattern.Basis, [.. group.Cases.ByCase.Keys]);
        }

        own.RecordQuantities(result.Book);
        result.NoteJointsLeftOut();
        result.NoteOtherSystem();
        result.NoteSway();
        result.WarnIfAssumedBraced();
        if (!group.Building.HasFootings)
        {
            result.Book.Skip("skip.frame_foundations");
        }

        return result;
    }

    /// <summary>Some names as a message has them: the first few.</summary>
    public static string Listed(List<string> names) =>
        string.Join(", ", names.Count > MaximumNamed ? names.Take(MaximumNamed).Append("…") : names);

    protected override void RuleOnClauses(ClauseRegister register)
    {
        if (HasEveryJoint && Skeleton.JointTypes.Count > 0)
        {
            SkeletonResult.RuleOnJoints(register);
        }
    }

    /// <summary>The joints of a frame that is meant to yield decide whether it is safe.</summary>
    private void NoteJointsLeftOut()
    {
        bool IsOwn(ModelColumn column) => column.Section.Name == Group.Section;
        var unplaced = Model.Columns.Keys.Where(column => IsOwn(column) && column.Head is null).ToList();
        var leftOut = Model.WithUncheckedJoint.Where(IsOwn).ToList();
        var withoutBeams = Model.WithoutBeams.Where(IsOwn).ToList();
        HasEveryJoint = unplaced.Count + leftOut.Count + withoutBeams.Count == 0;

        var hasHinges = Group.Pattern.Basis.HasHinges;
        Note("skip.joints_without_geometry", unplaced, hasHinges);
        Note("skip.joints_left_out", leftOut, hasHinges);

        // A top column may carry only a light roof. One with a column on it passes through a flat slab.
        Note("skip.joints_without_beams", withoutBeams, hasHinges && withoutBeams.Exists(one => one.Above is not null));
    }

    private void Note(string message, List<ModelColumn> columns, bool decides)
    {
        if (columns.Count == 0)
        {
            return;
        }

        var named = Listed(columns.ConvertAll(column => column.Title));
        if (decides)
        {
            Book.LeaveIncomplete(message, named);
        }
        else
        {
            Book.Skip(message, named);
        }
    }

    /// <summary>A group of beams may have a `seismic` of its own, whose rules must then bind its columns too.</summary>
    private void NoteOtherSystem()
    {
        var ofColumns = Group.Pattern.Basis.Seismic?.System;
        var ofBeams = Group.Building.Beams.Groups.All.Max(group => group.Beam.Seismic?.System);
        if (ofBeams is { } system && (ofColumns is null || ofColumns < system))
        {
            Book.LeaveIncomplete("skip.columns_of_other_system", system.ToString());
        }
    }

    /// <summary>With gravity loads alone nothing shows that a storey is braced, which matters to all but a stocky column.</summary>
    private void WarnIfAssumedBraced()
    {
        var loads = Skeleton.ColumnTypes.SelectMany(type => type.Columns).SelectMany(column => column.Loads).ToList();
        bool IsAssumed(Axis axis) =>
            Group.Pattern.Bracing[axis].Sways is null
            && loads.TrueForAll(load => load.Bracing!.Value[axis] is { Sways: false, Q: null });

        var ratios = Skeleton
            .ColumnTypes.SelectMany(type => type.Result.Book.Steps)
            .Where(step => step.Name == "klu_r");
        var limit = Group.Pattern.Code.Columns?.ShortSwayLimit.Value;
        if (ByAxis.Axes.Any(IsAssumed) && ratios.Any(ratio => ratio.Value > limit))
        {
            Book.Warn("warnings.imported_no_lateral");
        }
    }

    /// <summary>The table's beams keep their first-order moments, where the columns' are magnified.</summary>
    private void NoteSway()
    {
        var loads = Skeleton.ColumnTypes.SelectMany(type => type.Columns).SelectMany(column => column.Loads);
        var bracings = loads.SelectMany(load => ByAxis.Axes.Select(axis => load.Bracing!.Value[axis])).ToList();
        var swaying = bracings.FindAll(bracing => bracing is { Sways: true, IsSecondOrder: false });
        if (swaying.Exists(bracing => bracing.Q is not null))
        {
            Book.Skip("skip.imported_sway_beams");
        }

        if (swaying.Exists(bracing => bracing.Q is null) && Parts.Any(part => part.Book.IsIncomplete))
        {
            Book.Warn("warnings.imported_no_drifts");
        }
    }
}
