<?xml version="1.0" encoding="utf-8"?>
<precache>
<bspNodes size="1">
<bn n="0" vc="4"><v x="-900" y="-900" z="0" /><v x="900" y="-900" z="0" /><v x="900" y="900" z="0" /><v x="-900" y="900" z="0" /></bn>
</bspNodes>
<staticmeshes>
<staticmesh><v x="0" y="0" z="10" /><v x="100" y="0" z="10" /><v x="0" y="50.5" z="10" /><t i1="0" i2="2" i3="1" /><location x="300" y="0" z="5" /><rotation pitch="0" yaw="16384" roll="0" /><scale x="2" y="1" z="3" /></staticmesh>
</staticmeshes>
<terrain>
<location x="-300" y="0" z="100" />
<scale x="50" y="50" z="2" />
<material usize="2" vsize="2" />
<v x="0" y="0" z="33024" />
<v x="2" y="0" z="33024" />
<v x="0" y="2" z="33024" />
<t i1="0" i2="1" i3="2" />
</terrain>
</precache>
