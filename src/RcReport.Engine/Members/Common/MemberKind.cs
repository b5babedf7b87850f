using RcReport.Engine.Codes;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>A kind of member: its list in the project file, the keys of an item, and how one is read and calculated.</summary>
internal abstract class MemberKind
{
    /// <summary>The key of its list in the project file, such as `beams`.</summary>
    public abstract string List { get; }

    /// <summary>What its list holds, for the schema and the manual.</summary>
    public abstract Help Help { get; }

    /// <summary>The keys of one item of its list. They are asked for only when they are needed.</summary>
    public abstract KeySet Keys { get; }

    /// <summary>The keys that it takes from `defaults`: as a rule, all but its id.</summary>
    public virtual IReadOnlyList<Key> DefaultKeys => [.. Keys.Keys.Where(key => key.Name != IdentityKeys.Id.Name)];

    /// <summary>A project with no member at all is told that it lacks this kind's list.</summary>
    public virtual bool IsUsual => false;

    /// <summary>An exercise deals each item of its list as a problem.</summary>
    public virtual bool IsProblem => true;

    /// <summary>Members of other kinds may name one of this kind by its id, so it must be read with them.</summary>
    public virtual bool IsNamedByOthers => false;

    /// <summary>The members that one item of the list stands for, not yet read.</summary>
    public abstract IEnumerable<MemberSource> SourcesOf(Reading reading, Node item, ProjectDefaults defaults);

    /// <summary>Whether a member that was read is of this kind.</summary>
    public abstract bool Owns(IMember member);

    /// <summary>Analyses, designs and checks a member of this kind.</summary>
    public abstract MemberResult Calculate(IMember member);
}

/// <summary>A kind whose list has one member an item, as most have.</summary>
internal abstract class MemberKind<TMember> : MemberKind
    where TMember : class, IMember
{
    public override IEnumerable<MemberSource> SourcesOf(Reading reading, Node item, ProjectDefaults defaults)
    {
        var withDefaults = defaults.AddTo(item, DefaultKeys);
        return [new MemberSource(withDefaults, Keys, fields => Read(fields, defaults.Code))];
    }

    public override bool Owns(IMember member) => member is TMember;

    public override MemberResult Calculate(IMember member) => Calculate((TMember)member);

    /// <summary>Null where the item has errors, which <paramref name="fields"/> has then recorded.</summary>
    /// <param name="fields">The item, with its defaults merged in.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    protected abstract TMember? Read(Fields fields, Edition? code);

    protected abstract MemberResult Calculate(TMember member);
}
