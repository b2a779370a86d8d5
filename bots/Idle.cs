using System.ComponentModel;

namespace GameBots.Samples;

/// <summary>The smallest bot: it joins, and stands where it spawns. It makes a good target.</summary>
[Description("Stands still.")]
public sealed class Idle : Bot;
