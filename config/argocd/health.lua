-- Argo CD's health of any of Pinion's kinds. It uses no library, since Argo CD opens none by default.
local status = obj.status or {}
local conditions = {}
for _, condition in ipairs(status.conditions or {}) do
  conditions[condition.type] = condition
end

local ready, stalled = conditions.Ready, conditions.Stalled
if ready == nil or status.observedGeneration ~= obj.metadata.generation then
  return {status = "Progressing", message = "Waiting for the operator to see this spec."}
end

local health = "Progressing"
if ready.status == "True" then
  health = "Healthy"
elseif ready.reason == "Retired" then
  health = "Suspended"
elseif stalled ~= nil and stalled.status == "True" then
  health = "Degraded"
elseif stalled == nil and ready.status == "False" then
  -- A real Knative has no such condition, and says Unknown while it tries.
  health = "Degraded"
end
return {status = health, message = ready.message}
