using RcReport.Engine.Codes;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>A kind of member: its list in the project file, how an item of that list is read, and how it is calculated.</summary>
internal abstract class MemberKind
{
    /// <summary>The key of its list in the project file, such as `beams`.</summary>
    public abstract string List { get; }

    /// <summary>The keys that it takes from `defaults`.</summary>
    public virtual string[] DefaultKeys => [.. Keys.Keys.Select(key => key.Name).Where(name => name != "id")];

    /// <summary>What its list holds, for the schema and the manual.</summary>
    public virtual Help Help => new(List);

    /// <summary>The keys of one item of its list, which are read with <see cref="Fields.Open"/>.</summary>
    public virtual KeySet Keys => new(List, []);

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

/// <summary>The usual kind, whose list has one member an item.</summary>
internal abstract class MemberKind<TMember> : MemberKind
    where TMember : class, IMember
{
    public override IEnumerable<MemberSource> SourcesOf(Reading reading, Node item, ProjectDefaults defaults) =>
        [new MemberSource(defaults.AddTo(item, DefaultKeys), node => Read(reading, node, defaults.Code))];

    public override bool Owns(IMember member) => member is TMember;

    public override MemberResult Calculate(IMember member) => Calculate((TMember)member);

    /// <summary>Null where the item has errors, which <paramref name="reading"/> then holds.</summary>
    /// <param name="reading">Takes the problems.</param>
    /// <param name="node">The item, with its defaults merged in.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    protected abstract TMember? Read(Reading reading, Node node, Edition? code);

    protected abstract MemberResult Calculate(TMember member);
}
