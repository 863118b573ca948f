classdef twosphere_wall
% A sphere near a plane wall, or between two.
%
% How much a no-slip wall slows a rigid sphere, at every gap: its resistance, its mobility
% and diffusion, and its loads and motion in a flow.
%
% Definitions
%     The sphere has the radius a, and r points from its centre to the wall's nearest
%     point. d = r/|r|, and gap = |r|/a - 1. The 11 resistance scalars come in this order:
%
%         XA YA YB XC YC XG YG YH XM YM ZM
%
%     X is for motion along d, and Y across it. A relates force to velocity, B torque to
%     velocity and C torque to spin; G, H and M give the stresslet S. The fluid exerts
%
%         [F T S] = R [U(x) - U, W(x) - W, E]
%
%     U and W are the sphere's velocity and angular velocity, in the frame of the wall.
%     The undisturbed flow U(x) is `shear` times the distance from the wall, W(x) is
%     half its vorticity and E its rate of strain. R is 11 x 11, dimensional, symmetric
%     and positive definite. S and E have five components, in the basis
%
%         (xx - yy)/sqrt 2, (2zz - xx - yy)/sqrt 6, (xy + yx)/sqrt 2,
%         (xz + zx)/sqrt 2, (yz + zy)/sqrt 2
%
% Scaling
%     For dimensional values multiply the resistance scalars by the viscosity mu and by
%
%         A: 6 pi a    B, G: 4 pi a^2    C, H: 8 pi a^3    M: (20/3) pi a^3
%
% Mobility scalars
%     normal, parallel   the speed across and along the wall, over F/(6 pi mu a)
%     twist, roll        the spin about d and across it, over T/(8 pi mu a^3)
%     coupling           a force F gives the spin coupling (F x d)/(4 pi mu a^2)
%     normal_slope       the derivative of normal by the gap. A Brownian sphere drifts
%                        from the wall at this times kT/(6 pi mu a^2).
%
% Flow scalars, with h = |r| and the shear rate g
%     shear_force, shear_torque   on a held sphere, over 6 pi mu a g h and 4 pi mu a^3 g
%     shear_velocity, shear_spin  of a free sphere, over g h and g/2
%     stagnation                  the force on a sphere held in the flow k (xz, yz, -z^2),
%                                 over 6 pi mu a k h^2
%
% Two walls
%     gap1 is to wall 1, at which r points, and gap2 to wall 2. XA, YA, YB, XC and YC are as
%     above. The other four are the force over 6 pi mu a V, and the torque along V x d over
%     8 pi mu a^2 V, on a held sphere. For couette, wall 2 moves at V. For poiseuille, a
%     pressure drives the mid-plane at V. Two infinite gaps count as equal.
%
% Valid range
%     0 < gap < infinity; mobility and flow scalars also take 0. Between two walls,
%     gap1 + gap2 >= 0.05. A flow must lie in the wall's plane, to within 1e-6 of its
%     largest component. A motion also takes contact, which is |r| within 4 epsilon a
%     of a. With the length min_gap, a smaller gap or an overlap counts as that gap.
%     Other input, NaN, or a result too large for a double raises an error, with an
%     identifier such as twosphere:badRadius.
%
% Accuracy
%     Each error is a share of max(|value|, 1).
%     Resistance: 1e-13, and from gap = 10 on 1e-9 of the value itself. The largest error of
%     its table, at 96 points that the fit never saw, is 2.3e-14.
%     Mobility: 1e-12, and 1e-9 for the slope. Flow: 1e-7.
%     Two walls: 1e-5. The largest error of that table, at 192 such points, is 4.7e-6.
%
% Functions
%     scalars(gap)
%         All 11 scalars. The gap is in radii.
%     mobility_scalars(gap)
%         The mobilities, which are also the factors on diffusion, for a gap >= 0 in radii.
%     flow_scalars(gap)
%         The factors for a sphere in shear and in stagnation flow, for a gap >= 0 in radii.
%     resistance_matrix(r, a, viscosity)
%         The dimensional 11 x 11 matrix R.
%     loads(r, a, viscosity, 'velocity', .., 'angular_velocity', .., 'shear', ..,
%         'min_gap', ..)
%         The force, torque and 3 x 3 stresslet on a sphere that moves as given.
%
%         With min_gap > 0, a smaller gap, contact or an overlap counts as that gap.
%     motion(r, a, viscosity, 'force', .., 'torque', .., 'shear', .., 'min_gap', ..)
%         The motion under a force and a torque that are applied from outside, down to contact.
%
%         With min_gap >= 0, a smaller gap or an overlap counts as that gap.
%     slit_scalars(gap1, gap2)
%         The nine scalars between two walls. The gaps are in radii, and may be infinite.
%     slit_mobility_scalars(gap1, gap2)
%         The mobilities between two walls, down to contact. The slope is by gap1, at one width.
%     slit_loads(r, a, viscosity, width, 'velocity', .., 'angular_velocity', ..,
%         'wall_velocity', .., 'midplane_velocity', .., 'min_gap', ..)
%         The force and the torque on a sphere that moves as given between two walls.
%
%         r points to wall 1, which is at rest. Wall 2 moves at wall_velocity, and a pressure
%         drives the fluid in the mid-plane at midplane_velocity.
%     slit_motion(r, a, viscosity, width, 'force', .., 'torque', .., 'wall_velocity', ..,
%         'midplane_velocity', .., 'min_gap', ..)
%         The motion between two walls, under a force and a torque from outside, down to contact.
%
% Arrays
%     Call each as twosphere_wall.NAME. Arguments in quotes are optional, and are given by
%     name and value. Numbers expand implicitly, and named scalars come as a struct of
%     arrays of that shape. Vectors are the rows of an N x 3 array; beside them, a number
%     is one value or N. A matrix has its N points on a last axis, as in 3 x 3 x N.
%     Integers and singles are computed as doubles. It needs no toolbox. It is written for
%     MATLAB R2016b or later, and tested in Octave 7.3.
%
% Example
%     R = twosphere_wall.scalars([0.01, 0.1, 1]);
%     free = twosphere_wall.motion([0, 0, -1.1], 1, 1, 'shear', [1, 0, 0]);
%     disp([R.XA, free.velocity])
%
% Generated by twosphere 0.4.0 from templates/matlab/wall.m.j2. Do not edit.
% Copyright (c) 2026 The twosphere developers. SPDX-License-Identifier: MIT
    methods (Static)
        function out = scalars(gap)
            % All 11 scalars. The gap is in radii.
            require_call(nargin >= 1, 'scalars(gap)');
            given = { ...
                'gap', gap, [], 'twosphere:badGap'};
            [shape, given, gap] = as_points(given);
            require('twosphere:badGap', gap > 0 & gap < Inf, 'gap', gap, '0 < gap < infinity', 0);
            values = wall_values(gap);
            out = by_name(values, {'XA', 'YA', 'YB', 'XC', 'YC', 'XG', 'YG', 'YH', 'XM', 'YM', ...
                'ZM'}, shape);
            require_fitting({values}, given);
        end

        function out = mobility_scalars(gap)
            % The mobilities, which are also the factors on diffusion, for a gap >= 0 in radii.
            require_call(nargin >= 1, 'mobility_scalars(gap)');
            given = { ...
                'gap', gap, [], 'twosphere:badGap'};
            [shape, given, gap] = as_points(given);
            require('twosphere:badGap', gap >= 0 & gap < Inf, 'gap', gap, '0 <= gap < infinity', 0);
            mobility = wall_factors(gap);
            out = by_name(mobility, {'normal', 'parallel', 'coupling', 'twist', 'roll', ...
                'normal_slope'}, shape);
            require_fitting({mobility}, given);
        end

        function out = flow_scalars(gap)
            % The factors for a sphere in shear and in stagnation flow, for a gap >= 0 in radii.
            require_call(nargin >= 1, 'flow_scalars(gap)');
            given = { ...
                'gap', gap, [], 'twosphere:badGap'};
            [shape, given, gap] = as_points(given);
            require('twosphere:badGap', gap >= 0 & gap < Inf, 'gap', gap, '0 <= gap < infinity', 0);
            values = wall_flow(gap);
            out = by_name(values, {'shear_force', 'shear_torque', 'shear_velocity', ...
                'shear_spin', 'stagnation'}, shape);
            require_fitting({values}, given);
        end

        function out = resistance_matrix(r, a, viscosity)
            % The dimensional 11 x 11 matrix R.
            require_call(nargin >= 3, 'resistance_matrix(r, a, viscosity)');
            given = { ...
                'r', r, [3], 'twosphere:badDistance'; ...
                'a', a, [], 'twosphere:badRadius'; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity'};
            [shape, given, r, a, viscosity] = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require_finite('twosphere:badDistance', 'r', r);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            require('twosphere:badDistance', distance > a & distance < Inf, '|r|', distance, ...
                'a = {} < |r| < infinity: the sphere must not touch the wall', a);
            matrix = wall_matrix(r, distance, a, viscosity);
            out = as_array(matrix, shape);
            require_fitting({matrix}, given);
        end

        function out = loads(r, a, viscosity, varargin)
            % The force, torque and 3 x 3 stresslet on a sphere that moves as given.
            %
            % With min_gap > 0, a smaller gap, contact or an overlap counts as that gap.
            require_call(nargin >= 3, 'loads(r, a, viscosity, ''velocity'', .., ''angular_velocity'', .., ''shear'', .., ''min_gap'', ..)');
            named = options(varargin, 'velocity', zeros(1, 3), 'angular_velocity', zeros(1, 3), ...
                'shear', zeros(1, 3), 'min_gap', []);
            given = { ...
                'r', r, [3], 'twosphere:badDistance'; ...
                'a', a, [], 'twosphere:badRadius'; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity'; ...
                'velocity', named.velocity, [3], 'twosphere:badMotion'; ...
                'angular_velocity', named.angular_velocity, [3], 'twosphere:badMotion'; ...
                'shear', named.shear, [3], 'twosphere:badMotion'; ...
                'min_gap', given_or_zero(named.min_gap), [], 'twosphere:badMinGap'};
            [shape, given, r, a, viscosity, velocity, angular_velocity, shear, min_gap] ...
                = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require('twosphere:badMinGap', isempty(named.min_gap) | (min_gap > 0 & min_gap < Inf), 'min_gap', min_gap, '0 < min_gap < infinity', 0);
            min_gap_or_0 = pick(min_gap < Inf, min_gap, 0);
            require_finite('twosphere:badDistance', 'r', r);
            require_finite('twosphere:badMotion', 'velocity', velocity);
            require_finite('twosphere:badMotion', 'angular_velocity', angular_velocity);
            require_finite('twosphere:badMotion', 'shear', shear);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            require('twosphere:badDistance', ~isempty(named.min_gap) | (distance > a & distance < Inf), '|r|', distance, 'a = {} < |r| < infinity: to let the sphere touch the wall, give min_gap', a);
            [normal, allowed] = normal_part(shear, r, distance);
            require('twosphere:badShear', normal >= 0 & normal <= allowed, '|shear . d|', ...
                normal, '|shear . d| <= 1e-6 times the largest entry: shear must lie in the wall''s plane, and is a vector: the derivative of the velocity with the distance from the wall', 0);
            if prod(shape) > 0 && ~any(min_gap_or_0 >= 0 & min_gap_or_0 <= a)
                warning('twosphere:wideMinGap', 'min_gap is above the radius. Gaps are lengths, in the same unit as the radii');
            end
            [force, torque, stresslet] = wall_loads(r, distance, a, viscosity, velocity, ...
                angular_velocity, shear, min_gap_or_0);
            out.force = as_array(force, shape);
            out.torque = as_array(torque, shape);
            out.stresslet = as_array(stresslet, shape);
            require_fitting({force, torque, stresslet}, given);
        end

        function out = motion(r, a, viscosity, varargin)
            % The motion under a force and a torque that are applied from outside, down to contact.
            %
            % With min_gap >= 0, a smaller gap or an overlap counts as that gap.
            require_call(nargin >= 3, 'motion(r, a, viscosity, ''force'', .., ''torque'', .., ''shear'', .., ''min_gap'', ..)');
            named = options(varargin, 'force', zeros(1, 3), 'torque', zeros(1, 3), 'shear', ...
                zeros(1, 3), 'min_gap', []);
            given = { ...
                'r', r, [3], 'twosphere:badDistance'; ...
                'a', a, [], 'twosphere:badRadius'; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity'; ...
                'force', named.force, [3], 'twosphere:badMotion'; ...
                'torque', named.torque, [3], 'twosphere:badMotion'; ...
                'shear', named.shear, [3], 'twosphere:badMotion'; ...
                'min_gap', given_or_zero(named.min_gap), [], 'twosphere:badMinGap'};
            [shape, given, r, a, viscosity, force, torque, shear, min_gap] = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require('twosphere:badMinGap', isempty(named.min_gap) | (min_gap >= 0 & min_gap < Inf), 'min_gap', min_gap, '0 <= min_gap < infinity', 0);
            min_gap_or_0 = pick(min_gap < Inf, min_gap, 0);
            require_finite('twosphere:badDistance', 'r', r);
            require_finite('twosphere:badMotion', 'force', force);
            require_finite('twosphere:badMotion', 'torque', torque);
            require_finite('twosphere:badMotion', 'shear', shear);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            nearest = wall_touches(a);
            require('twosphere:badDistance', ~isempty(named.min_gap) | (distance >= nearest & distance < Inf), '|r|', distance, 'a - rounding = {} <= |r| < infinity: to allow overlap, give min_gap', nearest);
            [normal, allowed] = normal_part(shear, r, distance);
            require('twosphere:badShear', normal >= 0 & normal <= allowed, '|shear . d|', ...
                normal, '|shear . d| <= 1e-6 times the largest entry: shear must lie in the wall''s plane, and is a vector: the derivative of the velocity with the distance from the wall', 0);
            if prod(shape) > 0 && ~any(min_gap_or_0 >= 0 & min_gap_or_0 <= a)
                warning('twosphere:wideMinGap', 'min_gap is above the radius. Gaps are lengths, in the same unit as the radii');
            end
            [velocity, angular_velocity, stresslet] = wall_motion(r, distance, a, viscosity, ...
                force, torque, shear, min_gap_or_0);
            out.velocity = as_array(velocity, shape);
            out.angular_velocity = as_array(angular_velocity, shape);
            out.stresslet = as_array(stresslet, shape);
            require_fitting({velocity, angular_velocity, stresslet}, given);
        end

        function out = slit_scalars(gap1, gap2)
            % The nine scalars between two walls. The gaps are in radii, and may be infinite.
            require_call(nargin >= 2, 'slit_scalars(gap1, gap2)');
            given = { ...
                'gap1', gap1, [], 'twosphere:badGap'; ...
                'gap2', gap2, [], 'twosphere:badGap'};
            [shape, given, gap1, gap2] = as_points(given);
            require('twosphere:badGap', gap1 == Inf | (gap1 > 0 & gap1 < Inf), 'gap1', gap1, ...
                '0 < gap1 < infinity, or infinity', 0);
            gap1_or_minus_1 = pick(gap1 < Inf, gap1, -1);
            require('twosphere:badGap', gap2 == Inf | (gap2 > 0 & gap2 < Inf), 'gap2', gap2, ...
                '0 < gap2 < infinity, or infinity', 0);
            gap2_or_minus_1 = pick(gap2 < Inf, gap2, -1);
            both = sum_of_gaps(gap1_or_minus_1, gap2_or_minus_1);
            require('twosphere:badGap', both >= 0.049999 & both < Inf, 'gap1 + gap2', both, ...
                '0.05 <= gap1 + gap2', 0.049999);
            values = slit_values(gap1_or_minus_1, gap2_or_minus_1);
            out = by_name(values, {'XA', 'YA', 'YB', 'XC', 'YC', 'couette_force', ...
                'couette_torque', 'poiseuille_force', 'poiseuille_torque'}, shape);
            require_fitting({values}, given);
        end

        function out = slit_mobility_scalars(gap1, gap2)
            % The mobilities between two walls, down to contact. The slope is by gap1, at one width.
            require_call(nargin >= 2, 'slit_mobility_scalars(gap1, gap2)');
            given = { ...
                'gap1', gap1, [], 'twosphere:badGap'; ...
                'gap2', gap2, [], 'twosphere:badGap'};
            [shape, given, gap1, gap2] = as_points(given);
            require('twosphere:badGap', gap1 == Inf | (gap1 >= 0 & gap1 < Inf), 'gap1', gap1, ...
                '0 <= gap1 < infinity, or infinity', 0);
            gap1_or_minus_1 = pick(gap1 < Inf, gap1, -1);
            require('twosphere:badGap', gap2 == Inf | (gap2 >= 0 & gap2 < Inf), 'gap2', gap2, ...
                '0 <= gap2 < infinity, or infinity', 0);
            gap2_or_minus_1 = pick(gap2 < Inf, gap2, -1);
            both = sum_of_gaps(gap1_or_minus_1, gap2_or_minus_1);
            require('twosphere:badGap', both >= 0.049999 & both < Inf, 'gap1 + gap2', both, ...
                '0.05 <= gap1 + gap2', 0.049999);
            mobility = slit_factors(gap1_or_minus_1, gap2_or_minus_1);
            out = by_name(mobility, {'normal', 'parallel', 'coupling', 'twist', 'roll', ...
                'normal_slope'}, shape);
            require_fitting({mobility}, given);
        end

        function out = slit_loads(r, a, viscosity, width, varargin)
            % The force and the torque on a sphere that moves as given between two walls.
            %
            % r points to wall 1, which is at rest. Wall 2 moves at wall_velocity, and a pressure
            % drives the fluid in the mid-plane at midplane_velocity.
            require_call(nargin >= 4, 'slit_loads(r, a, viscosity, width, ''velocity'', .., ''angular_velocity'', .., ''wall_velocity'', .., ''midplane_velocity'', .., ''min_gap'', ..)');
            named = options(varargin, 'velocity', zeros(1, 3), 'angular_velocity', zeros(1, 3), ...
                'wall_velocity', zeros(1, 3), 'midplane_velocity', zeros(1, 3), 'min_gap', []);
            given = { ...
                'r', r, [3], 'twosphere:badDistance'; ...
                'a', a, [], 'twosphere:badRadius'; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity'; ...
                'width', width, [], 'twosphere:badWidth'; ...
                'velocity', named.velocity, [3], 'twosphere:badMotion'; ...
                'angular_velocity', named.angular_velocity, [3], 'twosphere:badMotion'; ...
                'wall_velocity', named.wall_velocity, [3], 'twosphere:badMotion'; ...
                'midplane_velocity', named.midplane_velocity, [3], 'twosphere:badMotion'; ...
                'min_gap', given_or_zero(named.min_gap), [], 'twosphere:badMinGap'};
            [shape, given, r, a, viscosity, width, velocity, angular_velocity, wall_velocity, ...
                midplane_velocity, min_gap] = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require('twosphere:badWidth', width > 0 & width < Inf, 'width', width, ...
                '0 < width < infinity', 0);
            require('twosphere:badMinGap', isempty(named.min_gap) | (min_gap > 0 & min_gap < Inf), 'min_gap', min_gap, '0 < min_gap < infinity', 0);
            min_gap_or_0 = pick(min_gap < Inf, min_gap, 0);
            require_finite('twosphere:badDistance', 'r', r);
            require_finite('twosphere:badMotion', 'velocity', velocity);
            require_finite('twosphere:badMotion', 'angular_velocity', angular_velocity);
            require_finite('twosphere:badMotion', 'wall_velocity', wall_velocity);
            require_finite('twosphere:badMotion', 'midplane_velocity', midplane_velocity);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            require('twosphere:badWidth', width ./ a >= 2.0499989999999997 & width ./ a < Inf, ...
                'width/a', width ./ a, '2.05 <= width/a < infinity', 2.0499989999999997);
            [closest, reach, room] = room_in_slit(distance, a, width);
            require('twosphere:badDistance', width - distance > 0 & width - distance < Inf, ...
                'width - |r|', width - distance, '0 < width - |r| < infinity', 0);
            require('twosphere:badMinGap', abs(min_gap_or_0) >= 0 & abs(min_gap_or_0) <= room, ...
                'min_gap', abs(min_gap_or_0), 'min_gap <= width/2 - a', 0);
            require('twosphere:badDistance', ~isempty(named.min_gap) | (closest > a & closest < Inf), 'the distance to the nearer wall', closest, 'a = {} < the distance to the nearer wall: to let the sphere touch a wall, give min_gap', a);
            [wall_normal, wall_allowed, normal, allowed] ...
                = normal_flows(wall_velocity, midplane_velocity, r, distance);
            require('twosphere:badShear', wall_normal >= 0 & wall_normal <= wall_allowed, ...
                '|wall_velocity . d|', wall_normal, '|wall_velocity . d| <= 1e-6 times the largest entry: wall_velocity must lie in the plane of the walls', 0);
            require('twosphere:badShear', normal >= 0 & normal <= allowed, ...
                '|midplane_velocity . d|', normal, '|midplane_velocity . d| <= 1e-6 times the largest entry: midplane_velocity must lie in the plane of the walls', 0);
            [force, torque] = loads_in_slit(r, distance, a, viscosity, width, velocity, ...
                angular_velocity, wall_velocity, midplane_velocity, min_gap_or_0);
            out.force = as_array(force, shape);
            out.torque = as_array(torque, shape);
            require_fitting({force, torque}, given);
        end

        function out = slit_motion(r, a, viscosity, width, varargin)
            % The motion between two walls, under a force and a torque from outside, down to contact.
            require_call(nargin >= 4, 'slit_motion(r, a, viscosity, width, ''force'', .., ''torque'', .., ''wall_velocity'', .., ''midplane_velocity'', .., ''min_gap'', ..)');
            named = options(varargin, 'force', zeros(1, 3), 'torque', zeros(1, 3), ...
                'wall_velocity', zeros(1, 3), 'midplane_velocity', zeros(1, 3), 'min_gap', []);
            given = { ...
                'r', r, [3], 'twosphere:badDistance'; ...
                'a', a, [], 'twosphere:badRadius'; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity'; ...
                'width', width, [], 'twosphere:badWidth'; ...
                'force', named.force, [3], 'twosphere:badMotion'; ...
                'torque', named.torque, [3], 'twosphere:badMotion'; ...
                'wall_velocity', named.wall_velocity, [3], 'twosphere:badMotion'; ...
                'midplane_velocity', named.midplane_velocity, [3], 'twosphere:badMotion'; ...
                'min_gap', given_or_zero(named.min_gap), [], 'twosphere:badMinGap'};
            [shape, given, r, a, viscosity, width, force, torque, wall_velocity, ...
                midplane_velocity, min_gap] = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require('twosphere:badWidth', width > 0 & width < Inf, 'width', width, ...
                '0 < width < infinity', 0);
            require('twosphere:badMinGap', isempty(named.min_gap) | (min_gap >= 0 & min_gap < Inf), 'min_gap', min_gap, '0 <= min_gap < infinity', 0);
            min_gap_or_0 = pick(min_gap < Inf, min_gap, 0);
            require_finite('twosphere:badDistance', 'r', r);
            require_finite('twosphere:badMotion', 'force', force);
            require_finite('twosphere:badMotion', 'torque', torque);
            require_finite('twosphere:badMotion', 'wall_velocity', wall_velocity);
            require_finite('twosphere:badMotion', 'midplane_velocity', midplane_velocity);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            require('twosphere:badWidth', width ./ a >= 2.0499989999999997 & width ./ a < Inf, ...
                'width/a', width ./ a, '2.05 <= width/a < infinity', 2.0499989999999997);
            [closest, reach, room] = room_in_slit(distance, a, width);
            require('twosphere:badDistance', width - distance > 0 & width - distance < Inf, ...
                'width - |r|', width - distance, '0 < width - |r| < infinity', 0);
            require('twosphere:badMinGap', abs(min_gap_or_0) >= 0 & abs(min_gap_or_0) <= room, ...
                'min_gap', abs(min_gap_or_0), 'min_gap <= width/2 - a', 0);
            require('twosphere:badDistance', ~isempty(named.min_gap) | (reach >= a & reach < Inf), 'the distance to the nearer wall', reach, 'a = {} <= the distance to the nearer wall: to allow overlap, give min_gap', a);
            [wall_normal, wall_allowed, normal, allowed] ...
                = normal_flows(wall_velocity, midplane_velocity, r, distance);
            require('twosphere:badShear', wall_normal >= 0 & wall_normal <= wall_allowed, ...
                '|wall_velocity . d|', wall_normal, '|wall_velocity . d| <= 1e-6 times the largest entry: wall_velocity must lie in the plane of the walls', 0);
            require('twosphere:badShear', normal >= 0 & normal <= allowed, ...
                '|midplane_velocity . d|', normal, '|midplane_velocity . d| <= 1e-6 times the largest entry: midplane_velocity must lie in the plane of the walls', 0);
            [velocity, angular_velocity] = motion_in_slit(r, distance, a, viscosity, width, ...
                force, torque, wall_velocity, midplane_velocity, min_gap_or_0);
            out.velocity = as_array(velocity, shape);
            out.angular_velocity = as_array(angular_velocity, shape);
            require_fitting({velocity, angular_velocity}, given);
        end
    end
end

function text = shown(value)
    if ischar(value)
        text = ['''', value(:)', ''''];
    elseif isnumeric(value) && ismatrix(value) && numel(value) <= 9
        text = mat2str(value, 15);
        if isfloat(value) && isscalar(value) && str2double(text) ~= value
            text = mat2str(value, 17);
        end
    else
        text = sprintf('a %s of size %s', class(value), mat2str(size(value)));
    end
end

function index = chosen(id, name, value, known)
    % It counts from 0.
    index = [];
    if ischar(value) || (isa(value, 'string') && isscalar(value))
        value = char(value);
        index = find(strcmpi(value, known)) - 1;
    end
    if isempty(index)
        error(id, 'unknown %s %s: choose from %s', name, shown(value), strjoin(known, ', '));
    end
end

function require(id, holds, name, values, valid, low)
    point = find(~holds, 1);
    if ~isempty(point)
        if numel(holds) > 1
            name = sprintf('%s at point %d', name, point);
        end
        valid = strrep(valid, '{}', shown(low(min(point, numel(low)))));
        error(id, '%s = %s is outside the valid range %s', name, shown(values(point, :)), valid);
    end
end

function [entries, own] = flattened(tensor)
    % The entries of nested cells, with the last axis running fastest, and the first entry's axes.
    entries = {tensor};
    own = [];
    nested = iscell(tensor);
    while any(nested)
        own(end + 1) = numel(entries{1}); %#ok<AGROW>
        entries(~nested) = num2cell(entries(~nested));
        entries = [entries{:}];
        nested = cellfun('isclass', entries, 'cell');
    end
end

function out = by_name(values, names, shape)
    for n = 1:numel(names)
        if isscalar(values{n})
            out.(names{n}) = values{n} + zeros(shape);
        else
            out.(names{n}) = reshape(values{n}, shape);
        end
    end
end

function values = pick(condition, chosen_values, others)
    values = others + zeros(size(condition));
    if isscalar(condition)
        if condition
            values = chosen_values;
        end
    elseif isscalar(chosen_values)
        values(condition) = chosen_values;
    else
        values(condition) = chosen_values(condition);
    end
end

function distance = length(r)
    distance = hypot(hypot(r{1}, r{2}), r{3});
end

function values = powers(t, count)
    % A row for each point.
    values = cumprod([ones(numel(t), 1), t(:) .* ones(1, count - 1)], 2);
end

function [piece, t] = find_piece(position, count)
    % Which of count unit intervals holds each position, from 0, and where, from -1 to 1.
    piece = max(min(floor(position), count - 1), 0);
    t = 2 * (position - piece) - 1;
end

function values = by_patch(patch, width, sums)
    % sums(n, points) gives a row for each of these points of patch n. Short runs stay in the cache.
    values = zeros(numel(patch), width);
    for n = unique(patch(:))'
        points = find(patch == n);
        for first = 1:1024:numel(points)
            run = points(first:min(first + 1023, numel(points)));
            values(run, :) = sums(n, run);
        end
    end
end

function require_call(holds, usage)
    if ~holds
        error('twosphere:badCall', 'too few arguments: call %s', usage);
    end
end

function named = options(pairs, varargin)
    % The values that are given by name, or else their defaults.
    known = varargin(1:2:end);
    named = cell2struct(varargin(2:2:end), known, 2);
    if mod(numel(pairs), 2) == 1
        error('twosphere:badCall', 'give optional arguments as name and value: choose from %s', ...
              strjoin(known, ', '));
    end
    for n = 1:2:numel(pairs)
        named.(known{chosen('twosphere:badCall', 'option', pairs{n}, known) + 1}) = pairs{n + 1};
    end
end

function value = given_or_zero(value)
    if isnumeric(value) && isempty(value)
        value = 0;
    end
end

function rows = as_rows(name, value, own, id)
    % One row for each point, with the last of its own axes running fastest.
    found = size(value);
    if isempty(value)
        rows = zeros(0, prod(own));
    elseif isempty(own) && isvector(value)
        rows = value(:);
    elseif isscalar(own) && ismatrix(value) && found(2) == own
        rows = value;
    elseif numel(own) == 2 && numel(found) <= 3 && isequal(found(1:2), own)
        rows = reshape(permute(value, [3, 2, 1]), [], prod(own));
    else
        wanted = {'N x 1', sprintf('N x %d', own), [sprintf('%d x ', own), 'N']};
        error(id, '%s has the size %s: it must be %s', name, mat2str(found), wanted{numel(own) + 1});
    end
end

function [shape, given, varargout] = as_points(given)
    % Each row of given is a name, a value, its own axes and an identifier.
    has_vectors = ~all(cellfun('isempty', given(:, 3)));
    blank = false;
    for n = 1:size(given, 1)
        [name, value, own, id] = given{n, :};
        if ~(isnumeric(value) && isreal(value))
            error(id, '%s = %s is not an array of real numbers', name, shown(value));
        end
        value = full(double(value));
        found = size(value);
        if has_vectors
            value = as_rows(name, value, own, id);
            found = [size(value, 1), 1];
        end
        try
            blank = blank | false(found);
        catch
            error('twosphere:badSize', '%s has %s points, but the arguments before it have %s', ...
                  name, mat2str(found), mat2str(size(blank)));
        end
        given{n, 2} = value;
    end
    shape = size(blank);
    varargout = cell(1, size(given, 1));
    for n = 1:size(given, 1)
        own = given{n, 3};
        rows = reshape(given{n, 2} .* ones(shape), numel(blank), prod(own));
        given{n, 2} = rows;
        if isempty(own)
            varargout{n} = rows;
        elseif isscalar(own)
            varargout{n} = num2cell(rows, 1);
        else
            varargout{n} = num2cell(reshape(num2cell(rows, 1), own(2), own(1))', 2)';
        end
    end
end

function require_finite(id, name, tensor)
    rows = flattened(tensor);
    rows = [rows{:}];
    require(id, all(isfinite(rows), 2), name, rows, 'of finite numbers', 0);
end

function require_fitting(results, given)
    entries = flattened(results);
    for n = 1:numel(entries)
        point = find(~isfinite(entries{n}), 1);
        if ~isempty(point) && ~isempty(given{1, 2})
            values = cellfun(@(name, rows) [name, ' = ', shown(rows(point, :))], ...
                             given(:, 1)', given(:, 2)', 'UniformOutput', false);
            error('twosphere:overflow', ...
                  'the result overflows at %s: a double holds magnitudes up to 1.8e308', ...
                  strjoin(values, ', '));
        end
    end
end

function out = as_array(tensor, shape)
    % Vectors as rows, and anything larger with the points on its last axis.
    [entries, own] = flattened(tensor);
    out = zeros(prod(shape), numel(entries));
    for n = 1:numel(entries)
        out(:, n) = entries{n};
    end
    if numel(own) > 1
        out = permute(reshape(out, [prod(shape), fliplr(own)]), numel(own) + 1:-1:1);
    end
end

function fitted = span_polynomials(position)
    terms = 11;
    rows = span_table();
    [span, t] = find_piece(position, 24);
    t = pick(span > 0, t, position);
    sums = @(n, run) powers(t(run), terms) * rows(n * terms + (1:terms), :);
    fitted = num2cell(by_patch(span, size(rows, 2), sums), 1);
end

function stagnation = stagnation_force(t)
    stagnation = polyval([8.27442e-6 1.734753e-5 -4.054394e-5 -0.00010933001 6.99051e-5 ...
                          0.00032419495 1.1863e-6 -0.00064575489 -0.00026856141 0.00121525873 ...
                          0.00053184947 -0.00278342253 0.00155110209 0.00308016133 ...
                          -0.00852924961 0.0136434004 -0.01896803977 0.21659530077 1.14031123825 ...
                          1.88333000466], t);
end

function tabled = slit_polynomials(first, second)
    terms = 21;
    i = [0 0 0 0 0 0 1 1 1 1 1 2 2 2 2 3 3 3 4 4 5];
    j = [0 1 2 3 4 5 0 1 2 3 4 0 1 2 3 0 1 2 0 1 0];
    rows = slit_table();
    [across, x] = find_piece(first, 8);
    [along, y] = find_piece(second, 4);
    sums = @(n, run) (x(run) .^ i .* y(run) .^ j) * rows(n * terms + (1:terms), :);
    tabled = num2cell(by_patch(across * 4 + along, size(rows, 2), sums), 1);
end

function [L, position] = wall_place(gap)
    % ln(1/gap), which is 0 far away, and the position among the spans.
    within = pick(gap < 10, gap, 1.0);
    L = -log(within);

    % The least of one line for each run of spans, and of their end.
    run0 = 4.795790545596741 + 2.0 .* L;
    run1 = 6.219883636442634 + 1.1111111111111112 .* L;
    run2 = 8.93193018186558 + 0.6666666666666666 .* L;
    run3 = 12.159158109119348 + 0.4 .* L;
    run4 = 16.732982545466395 + 0.16666666666666666 .* L;
    least0 = pick(run0 < 23, run0, 23.0);
    least1 = pick(run2 < run1, run2, run1);
    least2 = pick(run4 < run3, run4, run3);
    least3 = pick(least1 < least0, least1, least0);
    least4 = pick(least3 < least2, least3, least2);
    position = pick(gap < 10, 1 + least4, 10 ./ (1 + gap));
end

function [regular, pole] = wall_parts(gap)
    % The scalars without their pole, and the pole of XA, which is 0 far away.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    regular = cell(1, 11);
    [L, position] = wall_place(gap);
    fitted = span_polynomials(position);
    regular{XA + 1} = 0.2 .* L + fitted{XA + 1};
    regular{YA + 1} = 0.5333333333333333 .* L + fitted{YA + 1};
    regular{YB + 1} = fitted{YB + 1} - 0.2 .* L;
    regular{XC + 1} = fitted{XC + 1};
    regular{YC + 1} = 0.4 .* L + fitted{YC + 1};
    regular{XG + 1} = fitted{XG + 1} - 1.2 .* L;
    regular{YG + 1} = 0.7 .* L + fitted{YG + 1};
    regular{YH + 1} = fitted{YH + 1} - 0.1 .* L;
    regular{XM + 1} = fitted{XM + 1} - 1.08 .* L;
    regular{YM + 1} = 0.96 .* L + fitted{YM + 1};
    regular{ZM + 1} = fitted{ZM + 1};
    pole = double(10 - gap > 0) ./ gap;
end

function values = wall_values(gap)
    % The 11 scalars.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    values = cell(1, 11);
    [regular, pole] = wall_parts(gap);
    values{XA + 1} = 1.0 .* pole + regular{XA + 1};
    values{YA + 1} = regular{YA + 1};
    values{YB + 1} = regular{YB + 1};
    values{XC + 1} = regular{XC + 1};
    values{YC + 1} = regular{YC + 1};
    values{XG + 1} = 1.5 .* pole + regular{XG + 1};
    values{YG + 1} = regular{YG + 1};
    values{YH + 1} = regular{YH + 1};
    values{XM + 1} = 0.6 .* pole + regular{XM + 1};
    values{YM + 1} = regular{YM + 1};
    values{ZM + 1} = regular{ZM + 1};
end

function [regular, tilt] = wall_terms(gap)
    % For a gap >= 0: the scalars without their pole, and the table's slope of XA.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    regular = cell(1, 11);
    apart = pick(gap > 0, gap, 1e-30);
    [L, position] = wall_place(apart);
    fitted = span_polynomials(position);
    regular{XA + 1} = 0.2 .* L + fitted{XA + 1};
    regular{YA + 1} = 0.5333333333333333 .* L + fitted{YA + 1};
    regular{YB + 1} = fitted{YB + 1} - 0.2 .* L;
    regular{XC + 1} = fitted{XC + 1};
    regular{YC + 1} = 0.4 .* L + fitted{YC + 1};
    regular{XG + 1} = fitted{XG + 1} - 1.2 .* L;
    regular{YG + 1} = 0.7 .* L + fitted{YG + 1};
    regular{YH + 1} = fitted{YH + 1} - 0.1 .* L;
    regular{XM + 1} = fitted{XM + 1} - 1.08 .* L;
    regular{YM + 1} = 0.96 .* L + fitted{YM + 1};
    regular{ZM + 1} = fitted{ZM + 1};
    tilt = fitted{12};
end

function [residue, span, steepness] = pole_terms(gap, tilt)
    % For a gap >= 0: XA = regular + residue/span, and its slope is -steepness/span^2.
    residue = double(10 - gap > 0);
    span = pick(gap < 10, gap, 1.0);
    weight = pick(gap < 10, gap, 1 ./ (1 + gap));
    steepness = residue + tilt .* weight;
end

function mobility = wall_factors(gap)
    % The mobilities. The pole is inverted in closed form, so `normal` keeps its digits.
    M_NORMAL = 0;
    M_PARALLEL = 1;
    M_COUPLING = 2;
    M_TWIST = 3;
    M_ROLL = 4;
    M_NORMAL_SLOPE = 5;
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    mobility = cell(1, 6);
    [regular, tilt] = wall_terms(gap);
    [residue, span, steepness] = pole_terms(gap, tilt);
    ease = 1 ./ (residue + span .* regular{XA + 1});

    % A sphere that touches a wall can only twist.
    free = double(gap > 0) ./ (regular{YA + 1} .* regular{YC + 1} - regular{YB ...
        + 1} .* regular{YB + 1} ./ 3);
    mobility{M_NORMAL + 1} = ease .* span;
    mobility{M_PARALLEL + 1} = free .* regular{YC + 1};
    mobility{M_COUPLING + 1} = -free .* regular{YB + 1} ./ 3;
    mobility{M_TWIST + 1} = 1 ./ regular{XC + 1};
    mobility{M_ROLL + 1} = free .* regular{YA + 1};
    mobility{M_NORMAL_SLOPE + 1} = ease .* ease .* steepness;
end

function values = wall_flow(gap)
    % The loads on a held sphere and the motion of a free one, in shear; then stagnation.
    M_NORMAL = 0;
    M_PARALLEL = 1;
    M_COUPLING = 2;
    M_TWIST = 3;
    M_ROLL = 4;
    M_NORMAL_SLOPE = 5;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    YG = 6;
    YH = 7;
    mobility = cell(1, 6);
    values = cell(1, 5);
    [regular, tilt] = wall_terms(gap);
    h = 1 + gap;
    force = regular{YA + 1} + (regular{YB + 1} - 2 .* regular{YG + 1}) ./ (3 .* h);
    torque = h .* regular{YB + 1} + regular{YC + 1} + 2 .* regular{YH + 1};

    % A sphere that touches a wall can only twist.
    free = double(gap > 0) ./ (regular{YA + 1} .* regular{YC + 1} - regular{YB ...
        + 1} .* regular{YB + 1} ./ 3);
    mobility{M_NORMAL + 1} = 0.0;
    mobility{M_PARALLEL + 1} = free .* regular{YC + 1};
    mobility{M_COUPLING + 1} = -free .* regular{YB + 1} ./ 3;
    mobility{M_TWIST + 1} = 1 ./ regular{XC + 1};
    mobility{M_ROLL + 1} = free .* regular{YA + 1};
    mobility{M_NORMAL_SLOPE + 1} = 0.0;
    lever = h .* mobility{M_COUPLING + 1};
    stagnation = stagnation_force(2 ./ h - 1);
    values{1} = force;
    values{2} = torque;
    values{3} = force .* mobility{M_PARALLEL + 1} + torque .* mobility{M_COUPLING + 1} ./ h;
    values{4} = 3 .* force .* lever + torque .* mobility{M_ROLL + 1};
    values{5} = stagnation;
end

function unit = family_units(a, viscosity, side)
    % What makes each family dimensional. side is -1 where d points at the sphere.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    unit = cell(1, 11);
    pi_value = 3.141592653589793;
    unit{XA + 1} = 6 .* a .* pi_value .* viscosity;
    unit{YA + 1} = 6 .* a .* pi_value .* viscosity;
    unit{YB + 1} = 4 .* a .* a .* pi_value .* side .* viscosity;
    unit{XC + 1} = 8 .* a .* a .* a .* pi_value .* viscosity;
    unit{YC + 1} = 8 .* a .* a .* a .* pi_value .* viscosity;
    unit{XG + 1} = 4 .* a .* a .* pi_value .* side .* viscosity;
    unit{YG + 1} = 4 .* a .* a .* pi_value .* side .* viscosity;
    unit{YH + 1} = 8 .* a .* a .* a .* pi_value .* viscosity;
    unit{XM + 1} = 20 .* a .* a .* a .* pi_value .* viscosity ./ 3;
    unit{YM + 1} = 20 .* a .* a .* a .* pi_value .* viscosity ./ 3;
    unit{ZM + 1} = 20 .* a .* a .* a .* pi_value .* viscosity ./ 3;
end

function matrix = assemble(blocks, d)
    % The symmetric matrix of the blocks: forces, then torques, then any stresslets.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    along = cell(1, 3);
    across = cell(1, 3);
    turn = cell(1, 3);
    stretch = cell(1, 5);
    e0 = cell(1, 5);
    e1 = cell(1, 5);
    turned = cell(1, 5);
    order0 = cell(1, 5);
    order1 = cell(1, 5);
    matrix = cell(1, 11);
    for i = 0:2
        for j = 0:2
            along{i + 1}{j + 1} = d{i + 1} .* d{j + 1};
            across{i + 1}{j + 1} = double(i == j) - along{i + 1}{j + 1};
        end
    end
    turn{1}{1} = 0.0;
    turn{1}{2} = d{3};
    turn{1}{3} = -d{2};
    turn{2}{1} = -d{3};
    turn{2}{2} = 0.0;
    turn{2}{3} = d{1};
    turn{3}{1} = d{2};
    turn{3}{2} = -d{1};
    turn{3}{3} = 0.0;

    % Each tensor E of the basis gives E d, whose parts lie along and across d.
    stretch{1}{1} = 0.7071067811865476 .* d{1};
    stretch{1}{2} = -0.7071067811865476 .* d{2};
    stretch{1}{3} = 0.0;
    stretch{2}{1} = -0.408248290463863 .* d{1};
    stretch{2}{2} = -0.408248290463863 .* d{2};
    stretch{2}{3} = 0.816496580927726 .* d{3};
    stretch{3}{1} = 0.7071067811865476 .* d{2};
    stretch{3}{2} = 0.7071067811865476 .* d{1};
    stretch{3}{3} = 0.0;
    stretch{4}{1} = 0.7071067811865476 .* d{3};
    stretch{4}{2} = 0.0;
    stretch{4}{3} = 0.7071067811865476 .* d{1};
    stretch{5}{1} = 0.0;
    stretch{5}{2} = 0.7071067811865476 .* d{3};
    stretch{5}{3} = 0.7071067811865476 .* d{2};
    for p = 0:4
        e0{p + 1} = d{1} .* stretch{p + 1}{1} + d{2} .* stretch{p + 1}{2} + d{3} .* stretch{p ...
            + 1}{3};
    end
    for p = 0:4
        for i = 0:2
            e1{p + 1}{i + 1} = stretch{p + 1}{i + 1} - d{i + 1} .* e0{p + 1};
        end
    end
    for p = 0:4
        turned{p + 1}{1} = d{2} .* stretch{p + 1}{3} - d{3} .* stretch{p + 1}{2};
        turned{p + 1}{2} = d{3} .* stretch{p + 1}{1} - d{1} .* stretch{p + 1}{3};
        turned{p + 1}{3} = d{1} .* stretch{p + 1}{2} - d{2} .* stretch{p + 1}{1};
    end

    % The projectors onto the azimuthal orders 0 and 1.
    for p = 0:4
        for q = 0:4
            order0{p + 1}{q + 1} = 3 .* e0{p + 1} .* e0{q + 1} ./ 2;
            order1{p + 1}{q + 1} = 2 .* (e1{p + 1}{1} .* e1{q + 1}{1} + e1{p + 1}{2} .* e1{q ...
                + 1}{2} + e1{p + 1}{3} .* e1{q + 1}{3});
        end
    end
    for i = 0:2
        for j = 0:2
            matrix{i + 1}{j + 1} = across{i + 1}{j + 1} .* blocks{YA + 1} + along{i + 1}{j ...
                + 1} .* blocks{XA + 1};
            matrix{j + 1}{i + 1} = matrix{i + 1}{j + 1};
            matrix{3 + i + 1}{j + 1} = blocks{YB + 1} .* turn{i + 1}{j + 1};
            matrix{j + 1}{3 + i + 1} = matrix{3 + i + 1}{j + 1};
            matrix{3 + i + 1}{3 + j + 1} = across{i + 1}{j + 1} .* blocks{YC + 1} + along{i ...
                + 1}{j + 1} .* blocks{XC + 1};
            matrix{3 + j + 1}{3 + i + 1} = matrix{3 + i + 1}{3 + j + 1};
        end
    end
    for p = 0:4
        for i = 0:2
            matrix{6 + p + 1}{i + 1} = blocks{XG + 1} .* d{i + 1} .* e0{p + 1} ...
                + 2 .* blocks{YG + 1} .* e1{p + 1}{i + 1};
            matrix{i + 1}{6 + p + 1} = matrix{6 + p + 1}{i + 1};
            matrix{6 + p + 1}{3 + i + 1} = 2 .* blocks{YH + 1} .* turned{p + 1}{i + 1};
            matrix{3 + i + 1}{6 + p + 1} = matrix{6 + p + 1}{3 + i + 1};
        end
    end
    for p = 0:4
        for q = 0:4
            matrix{6 + p + 1}{6 + q + 1} = (double(p == q) - order0{p + 1}{q + 1} - order1{p ...
                + 1}{q + 1}) .* blocks{ZM + 1} + blocks{XM + 1} .* order0{p + 1}{q + 1} ...
                + blocks{YM + 1} .* order1{p + 1}{q + 1};
            matrix{6 + q + 1}{6 + p + 1} = matrix{6 + p + 1}{6 + q + 1};
        end
    end
end

function matrix = wall_matrix(r, distance, a, viscosity)
    % The dimensional 11 x 11 matrix.
    d = cell(1, 3);
    blocks = cell(1, 11);
    gap = (distance - a) ./ a;
    for i = 0:2
        d{i + 1} = r{i + 1} ./ distance;
    end
    values = wall_values(gap);
    unit = family_units(a, viscosity, 1.0);
    for n = 0:10
        blocks{n + 1} = unit{n + 1} .* values{n + 1};
    end
    matrix = assemble(blocks, d);
end

function largest = largest_of(v)
    % The largest magnitude of three.
    sizes = cell(1, 3);
    sizes{1} = abs(v{1});
    sizes{2} = abs(v{2});
    sizes{3} = abs(v{3});
    of_two = pick(sizes{1} < sizes{2}, sizes{2}, sizes{1});
    largest = pick(of_two < sizes{3}, sizes{3}, of_two);
end

function [normal, allowed] = normal_part(shear, r, distance)
    % The size of the shear's part along r, and what is allowed for it.
    d = cell(1, 3);
    for i = 0:2
        d{i + 1} = r{i + 1} ./ distance;
    end
    normal = abs(d{1} .* shear{1} + d{2} .* shear{2} + d{3} .* shear{3});
    largest = largest_of(shear);
    allowed = 1e-6 .* largest;
end

function [force, torque, stresslet] = apply_blocks(blocks, d, u, w, strain)
    % The blocks times the velocities u, the rotations w and the strain.
    %
    % The digit in a name is the azimuthal order about d. The orders do not mix.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    stretch = cell(1, 3);
    u1 = cell(1, 3);
    w1 = cell(1, 3);
    e1 = cell(1, 3);
    axial = cell(1, 3);
    e2 = cell(1, 3);
    f1 = cell(1, 3);
    t1 = cell(1, 3);
    s1 = cell(1, 3);
    force = cell(1, 3);
    torque = cell(1, 3);
    stresslet = cell(1, 3);
    u0 = d{1} .* u{1} + d{2} .* u{2} + d{3} .* u{3};
    w0 = d{1} .* w{1} + d{2} .* w{2} + d{3} .* w{3};
    for i = 0:2
        stretch{i + 1} = d{1} .* strain{i + 1}{1} + d{2} .* strain{i + 1}{2} ...
            + d{3} .* strain{i + 1}{3};
    end
    e0 = d{1} .* stretch{1} + d{2} .* stretch{2} + d{3} .* stretch{3};
    for i = 0:2
        u1{i + 1} = u{i + 1} - u0 .* d{i + 1};
    end
    w1{1} = d{3} .* w{2} - d{2} .* w{3};
    w1{2} = d{1} .* w{3} - d{3} .* w{1};
    w1{3} = d{2} .* w{1} - d{1} .* w{2};
    for i = 0:2
        e1{i + 1} = stretch{i + 1} - e0 .* d{i + 1};
    end
    for i = 0:2
        for j = 0:2
            axial{i + 1}{j + 1} = d{i + 1} .* d{j + 1} - double(i == j) ./ 3;
            e2{i + 1}{j + 1} = strain{i + 1}{j + 1} - 3 .* e0 .* axial{i + 1}{j + 1} ./ 2 ...
                - d{i + 1} .* e1{j + 1} - d{j + 1} .* e1{i + 1};
        end
    end

    % The loads of each order. The strain is the same at every sphere.
    f0 = e0 .* blocks{XG + 1} + u0 .* blocks{XA + 1};
    t0 = w0 .* blocks{XC + 1};
    s0 = 3 .* e0 .* blocks{XM + 1} ./ 2 + u0 .* blocks{XG + 1};
    for i = 0:2
        f1{i + 1} = blocks{YA + 1} .* u1{i + 1} - blocks{YB + 1} .* w1{i + 1} ...
            + 2 .* blocks{YG + 1} .* e1{i + 1};
        t1{i + 1} = blocks{YC + 1} .* w1{i + 1} - blocks{YB + 1} .* u1{i + 1} ...
            + 2 .* blocks{YH + 1} .* e1{i + 1};
        s1{i + 1} = blocks{YG + 1} .* u1{i + 1} + blocks{YH + 1} .* w1{i + 1} + blocks{YM ...
            + 1} .* e1{i + 1};
    end

    % Back to vectors and tensors.
    for i = 0:2
        force{i + 1} = f0 .* d{i + 1} + f1{i + 1};
    end
    torque{1} = t0 .* d{1} + d{2} .* t1{3} - d{3} .* t1{2};
    torque{2} = t0 .* d{2} - d{1} .* t1{3} + d{3} .* t1{1};
    torque{3} = t0 .* d{3} + d{1} .* t1{2} - d{2} .* t1{1};
    for i = 0:2
        for j = 0:2
            stresslet{i + 1}{j + 1} = s0 .* axial{i + 1}{j + 1} + blocks{ZM + 1} .* e2{i ...
                + 1}{j + 1} + d{i + 1} .* s1{j + 1} + d{j + 1} .* s1{i + 1};
        end
    end
end

function [force, torque, stresslet] = wall_loads(r, distance, a, viscosity, velocity, ...
    angular_velocity, shear, min_gap_or_0)
    % The loads. The pole acts only on the sphere's own speed towards the wall.
    d = cell(1, 3);
    blocks = cell(1, 11);
    rate = cell(1, 3);
    spin = cell(1, 3);
    strain = cell(1, 3);
    u = cell(1, 3);
    w = cell(1, 3);
    force = cell(1, 3);
    stresslet = cell(1, 3);
    actual = distance - a;
    for i = 0:2
        d{i + 1} = r{i + 1} ./ distance;
    end
    gap = pick(actual < min_gap_or_0, min_gap_or_0, actual);
    [regular, pole] = wall_parts(gap ./ a);
    unit = family_units(a, viscosity, 1.0);
    for n = 0:10
        blocks{n + 1} = regular{n + 1} .* unit{n + 1};
    end

    % The flow at the centre, and its rates of rotation and of strain.
    normal = d{1} .* shear{1} + d{2} .* shear{2} + d{3} .* shear{3};
    for i = 0:2
        rate{i + 1} = shear{i + 1} - normal .* d{i + 1};
    end
    spin{1} = (d{3} .* rate{2} - d{2} .* rate{3}) ./ 2;
    spin{2} = (d{1} .* rate{3} - d{3} .* rate{1}) ./ 2;
    spin{3} = (d{2} .* rate{1} - d{1} .* rate{2}) ./ 2;
    for i = 0:2
        for j = 0:2
            strain{i + 1}{j + 1} = -(d{i + 1} .* rate{j + 1} + d{j + 1} .* rate{i + 1}) ./ 2;
        end
    end
    height = a + gap;
    for i = 0:2
        u{i + 1} = height .* rate{i + 1} - velocity{i + 1};
        w{i + 1} = spin{i + 1} - angular_velocity{i + 1};
    end
    pi_value = 3.141592653589793;
    squeeze = -6 .* a .* pi_value .* pole .* viscosity .* (d{1} .* velocity{1} ...
        + d{2} .* velocity{2} + d{3} .* velocity{3});
    [regular_force, torque, regular_stresslet] = apply_blocks(blocks, d, u, w, strain);
    for i = 0:2
        force{i + 1} = squeeze .* d{i + 1} + regular_force{i + 1};
    end
    for i = 0:2
        for j = 0:2
            stresslet{i + 1}{j + 1} = a .* squeeze .* (d{i + 1} .* d{j + 1} ...
                - double(i == j) ./ 3) + regular_stresslet{i + 1}{j + 1};
        end
    end
end

function nearest = wall_touches(a)
    % The least distance that is still contact.
    nearest = a - 4 .* a .* eps;
end

function inverse = invert(matrix)
    % The inverse of one block.
    inverse = 1 ./ matrix;
end

function [y_a, y_b, y_c, y_g, y_h, y_m] = invert_transverse(blocks)
    % The Y families of the partial inverse. Translation is eliminated first.
    YA = 1;
    YB = 2;
    YC = 4;
    YG = 6;
    YH = 7;
    YM = 9;
    slip = invert(blocks{YA + 1});
    coupled = slip .* blocks{YB + 1};
    rolling = blocks{YC + 1} - coupled .* blocks{YB + 1};
    y_c = invert(rolling);
    y_b = -coupled .* y_c;
    y_a = slip - coupled .* y_b;
    y_g = y_a .* blocks{YG + 1} - y_b .* blocks{YH + 1};
    y_h = y_c .* blocks{YH + 1} - y_b .* blocks{YG + 1};
    y_m = 2 .* (y_g .* blocks{YG + 1} + y_h .* blocks{YH + 1}) - blocks{YM + 1};
end

function inverse = invert_2x2(matrix)
    % The inverse of one block.
    inverse = cell(1, 2);
    scale = 1 ./ (matrix{1}{1} .* matrix{2}{2} - matrix{1}{2} .* matrix{2}{1});
    inverse{1}{1} = scale .* matrix{2}{2};
    inverse{1}{2} = -scale .* matrix{1}{2};
    inverse{2}{1} = -scale .* matrix{2}{1};
    inverse{2}{2} = scale .* matrix{1}{1};
end

function partial = wall_mobility(gap)
    % The partial inverse for a = viscosity = 1, and any gap >= 0.
    %
    % XM is left out: it would cancel near contact, and a shear along the wall never meets it.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    YM = 9;
    ZM = 10;
    blocks = cell(1, 11);
    of_u = cell(1, 2);
    of_w = cell(1, 2);
    of_e = cell(1, 2);
    on_u = cell(1, 2);
    on_w = cell(1, 2);
    on_e = cell(1, 2);
    compliance = cell(1, 2);
    hold_u = cell(1, 2);
    hold_w = cell(1, 2);
    hold_e = cell(1, 2);
    partial = cell(1, 11);
    apart = pick(gap > 0, gap, 1e-30);
    touching = 1 - double(gap > 0);
    values = wall_values(apart);
    unit = family_units(1.0, 1.0, 1.0);
    for n = 0:10
        blocks{n + 1} = unit{n + 1} .* values{n + 1};
    end
    x_a = invert(blocks{XA + 1});
    x_c = invert(blocks{XC + 1});
    [y_a, y_b, y_c, y_g, y_h, y_m] = invert_transverse(blocks);

    % Touching surfaces neither slip nor tilt. These give both, from u, w and e.
    of_u{1} = 1.0;
    of_u{2} = 0.0;
    of_w{1} = 1.0;
    of_w{2} = -1.0;
    of_e{1} = 1.0;
    of_e{2} = 1.0;

    % The response to the two reactions that hold them, and their stiffness.
    for s = 0:1
        on_u{s + 1} = y_a .* of_u{s + 1} - y_b .* of_w{s + 1};
        on_w{s + 1} = y_c .* of_w{s + 1} - y_b .* of_u{s + 1};
        on_e{s + 1} = of_e{s + 1} ./ 2 - y_g .* of_u{s + 1} - y_h .* of_w{s + 1};
    end
    for s = 0:1
        for t = 0:1
            compliance{s + 1}{t + 1} = of_u{s + 1} .* on_u{t + 1} + of_w{s + 1} .* on_w{t + 1};
        end
    end
    stiffness = invert_2x2(compliance);
    for s = 0:1
        hold_u{s + 1} = touching .* (on_u{1} .* stiffness{s + 1}{1} + on_u{2} .* stiffness{s ...
            + 1}{2});
        hold_w{s + 1} = touching .* (on_w{1} .* stiffness{s + 1}{1} + on_w{2} .* stiffness{s ...
            + 1}{2});
        hold_e{s + 1} = touching .* (on_e{1} .* stiffness{s + 1}{1} + on_e{2} .* stiffness{s ...
            + 1}{2});
    end
    for n = 0:10
        partial{n + 1} = 0.0;
    end
    partial{XA + 1} = x_a .* (1 - touching);
    partial{XC + 1} = x_c;
    partial{XG + 1} = x_a .* blocks{XG + 1};
    partial{ZM + 1} = -blocks{ZM + 1};
    partial{YA + 1} = y_a - (hold_u{1} .* on_u{1} + hold_u{2} .* on_u{2});
    partial{YB + 1} = y_b + hold_u{1} .* on_w{1} + hold_u{2} .* on_w{2};
    partial{YC + 1} = y_c - (hold_w{1} .* on_w{1} + hold_w{2} .* on_w{2});
    partial{YG + 1} = y_g + hold_u{1} .* on_e{1} + hold_u{2} .* on_e{2};
    partial{YH + 1} = y_h + hold_w{1} .* on_e{1} + hold_w{2} .* on_e{2};
    partial{YM + 1} = y_m - 2 .* (hold_e{1} .* on_e{1} + hold_e{2} .* on_e{2});
end

function [velocity, angular_velocity, stresslet] = wall_motion(r, distance, a, viscosity, ...
    force, torque, shear, min_gap_or_0)
    % The motion under applied loads. A gap below min_gap is taken as min_gap.
    d = cell(1, 3);
    rate = cell(1, 3);
    spin = cell(1, 3);
    strain = cell(1, 3);
    push = cell(1, 3);
    twist = cell(1, 3);
    straining = cell(1, 3);
    velocity = cell(1, 3);
    angular_velocity = cell(1, 3);
    stresslet = cell(1, 3);

    % Within a few roundings of contact, the surfaces touch.
    actual = distance - a;
    clear_value = pick(actual > 4 .* a .* eps, actual, 0.0);
    gap = pick(clear_value < min_gap_or_0, min_gap_or_0, clear_value);
    for i = 0:2
        d{i + 1} = r{i + 1} ./ distance;
    end
    partial = wall_mobility(gap ./ a);

    % The flow at the centre, and its rates of rotation and of strain.
    normal = d{1} .* shear{1} + d{2} .* shear{2} + d{3} .* shear{3};
    for i = 0:2
        rate{i + 1} = shear{i + 1} - normal .* d{i + 1};
    end
    spin{1} = (d{3} .* rate{2} - d{2} .* rate{3}) ./ 2;
    spin{2} = (d{1} .* rate{3} - d{3} .* rate{1}) ./ 2;
    spin{3} = (d{2} .* rate{1} - d{1} .* rate{2}) ./ 2;
    for i = 0:2
        for j = 0:2
            strain{i + 1}{j + 1} = -(d{i + 1} .* rate{j + 1} + d{j + 1} .* rate{i + 1}) ./ 2;
        end
    end
    height = a + gap;

    % Scaled to speeds, which keeps powers of the radius out of the algebra.
    drag = a .* viscosity;
    for i = 0:2
        push{i + 1} = force{i + 1} ./ drag;
        twist{i + 1} = torque{i + 1} ./ (a .* drag);
    end
    for i = 0:2
        for j = 0:2
            straining{i + 1}{j + 1} = a .* strain{i + 1}{j + 1};
        end
    end
    [drift, turning, stress] = apply_blocks(partial, d, push, twist, straining);
    for i = 0:2
        velocity{i + 1} = height .* rate{i + 1} + drift{i + 1};
        angular_velocity{i + 1} = spin{i + 1} + turning{i + 1} ./ a;
    end
    for i = 0:2
        for j = 0:2
            stresslet{i + 1}{j + 1} = -a .* drag .* stress{i + 1}{j + 1};
        end
    end
end

function both = sum_of_gaps(gap1_or_minus_1, gap2_or_minus_1)
    % Each counts up to 1, and so does an infinite one.
    part1 = pick(pick(gap1_or_minus_1 < 0, 1.0, gap1_or_minus_1) < 1, ...
        pick(gap1_or_minus_1 < 0, 1.0, gap1_or_minus_1), 1.0);
    part2 = pick(pick(gap2_or_minus_1 < 0, 1.0, gap2_or_minus_1) < 1, ...
        pick(gap2_or_minus_1 < 0, 1.0, gap2_or_minus_1), 1.0);
    both = part1 + part2;
end

function [near, far, has_far, side] = slit_sides(gap1, gap2)
    % The smaller and the larger gap; 0 if only that is infinite; and -1 if it is gap1.
    %
    % An infinite gap comes as -1.
    largest = pick(gap1 < gap2, gap2, gap1);
    remote = pick(largest < 1e30, 1e30, largest);
    finite1 = pick(gap1 < 0, remote, gap1);
    finite2 = pick(gap2 < 0, remote, gap2);
    infinite1 = double(-gap1 > 0);
    infinite2 = double(-gap2 > 0);
    lopsided = infinite1 - infinite2;
    order = pick(lopsided .* lopsided > 0, lopsided, finite1 - finite2);
    near = pick(order > 0, finite2, finite1);
    far = pick(order > 0, finite1, finite2);
    has_far = 1 - lopsided .* lopsided;
    side = 1 - 2 .* double(order > 0);
end

function values = slit_values(gap1_or_minus_1, gap2_or_minus_1)
    % The nine scalars.
    S_XA = 0;
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    S_COUETTE_FORCE = 5;
    S_COUETTE_TORQUE = 6;
    S_POISEUILLE_FORCE = 7;
    S_POISEUILLE_TORQUE = 8;
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    sums = cell(1, 9);
    values = cell(1, 9);
    [near, far, has_far, side] = slit_sides(gap1_or_minus_1, gap2_or_minus_1);
    poles = double(10 - near > 0) ./ near + double(10 - far > 0) ./ far;

    % The slow steps come first and together, so that the processor can overlap them.
    most_share = 1 ./ (1.575 + near);
    most_root = sqrt(most_share .* near);
    most = 1.575 .* most_share ./ (1 + most_root);
    middle = far ./ 2 + near ./ 2;
    mean_share = 1 ./ (1.575 + middle);
    mean_root = sqrt(mean_share .* middle);
    mean = 1.575 .* mean_share ./ (1 + mean_root);
    limit = pick(most < 0.875, most, 0.875);
    second = has_far .* mean ./ limit;
    [L1, place1] = wall_place(near);
    [L2, place2] = wall_place(far);
    tabled = slit_polynomials(8 .* most_root, 4 .* second);
    fitted1 = span_polynomials(place1);
    fitted2 = span_polynomials(place2);
    by_mean = 1e-7 .* has_far .* mean;
    by_second = 1e-7 .* second;
    sums{S_XA + 1} = 0.2 .* L1 - 1 + 0.2 .* L2 + by_mean .* tabled{1} + fitted1{XA + 1} ...
        + fitted2{XA + 1};
    sums{S_YA + 1} = 0.5333333333333333 .* L1 - 1 + 0.5333333333333333 .* L2 ...
        + by_mean .* tabled{2} + fitted1{YA + 1} + fitted2{YA + 1};
    sums{S_YB + 1} = by_mean .* tabled{3} - 0.2 .* L1 - (fitted2{YB + 1} - 0.2 .* L2) ...
        + fitted1{YB + 1};
    sums{S_XC + 1} = by_mean .* tabled{4} - 1 + fitted1{XC + 1} + fitted2{XC + 1};
    sums{S_YC + 1} = 0.4 .* L1 - 1 + 0.4 .* L2 + by_mean .* tabled{5} + fitted1{YC + 1} ...
        + fitted2{YC + 1};
    sums{S_COUETTE_FORCE + 1} = 0.5333333333333333 .* L2 - 1 + by_second .* tabled{6} ...
        + fitted2{YA + 1};
    sums{S_COUETTE_TORQUE + 1} = by_mean .* tabled{7} - (fitted2{YB + 1} - 0.2 .* L2) ./ 2;
    sums{S_POISEUILLE_FORCE + 1} = by_second .* tabled{8};
    sums{S_POISEUILLE_TORQUE + 1} = by_mean .* tabled{9};

    % If wall 2 is the nearer, its flow is a uniform one less that of the other wall.
    values{S_XA + 1} = poles + sums{S_XA + 1};
    values{S_YA + 1} = sums{S_YA + 1};
    values{S_YB + 1} = side .* sums{S_YB + 1};
    values{S_XC + 1} = sums{S_XC + 1};
    values{S_YC + 1} = sums{S_YC + 1};
    values{S_COUETTE_FORCE + 1} = pick(side > 0, sums{S_COUETTE_FORCE + 1}, sums{S_YA + 1} ...
        - sums{S_COUETTE_FORCE + 1});
    values{S_COUETTE_TORQUE + 1} = sums{S_COUETTE_TORQUE + 1} - (1 - side) .* sums{S_YB + 1} ./ 4;
    values{S_POISEUILLE_FORCE + 1} = sums{S_POISEUILLE_FORCE + 1};
    values{S_POISEUILLE_TORQUE + 1} = side .* sums{S_POISEUILLE_TORQUE + 1};
end

function [sums, normal, slope] = slit_terms(near, far, has_far)
    % The scalars with the nearer wall as wall 1, but for XA; and 1/XA with its slope.
    S_XA = 0;
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    S_COUETTE_FORCE = 5;
    S_COUETTE_TORQUE = 6;
    S_POISEUILLE_FORCE = 7;
    S_POISEUILLE_TORQUE = 8;
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    sums = cell(1, 9);
    apart = pick(near > 0, near, 1e-30);

    % The slow steps come first and together, so that the processor can overlap them.
    most_share = 1 ./ (1.575 + apart);
    most_root = sqrt(apart .* most_share);
    most = 1.575 .* most_share ./ (1 + most_root);
    middle = apart ./ 2 + far ./ 2;
    mean_share = 1 ./ (1.575 + middle);
    mean_root = sqrt(mean_share .* middle);
    mean = 1.575 .* mean_share ./ (1 + mean_root);
    limit = pick(most < 0.875, most, 0.875);
    second = has_far .* mean ./ limit;
    [L1, place1] = wall_place(apart);
    [L2, place2] = wall_place(far);
    tabled = slit_polynomials(8 .* most_root, 4 .* second);
    fitted1 = span_polynomials(place1);
    fitted2 = span_polynomials(place2);
    by_mean = 1e-7 .* has_far .* mean;
    by_second = 1e-7 .* second;
    sums{S_XA + 1} = 0.2 .* L1 - 1 + 0.2 .* L2 + by_mean .* tabled{1} + fitted1{XA + 1} ...
        + fitted2{XA + 1};
    sums{S_YA + 1} = 0.5333333333333333 .* L1 - 1 + 0.5333333333333333 .* L2 ...
        + by_mean .* tabled{2} + fitted1{YA + 1} + fitted2{YA + 1};
    sums{S_YB + 1} = by_mean .* tabled{3} - 0.2 .* L1 - (fitted2{YB + 1} - 0.2 .* L2) ...
        + fitted1{YB + 1};
    sums{S_XC + 1} = by_mean .* tabled{4} - 1 + fitted1{XC + 1} + fitted2{XC + 1};
    sums{S_YC + 1} = 0.4 .* L1 - 1 + 0.4 .* L2 + by_mean .* tabled{5} + fitted1{YC + 1} ...
        + fitted2{YC + 1};
    sums{S_COUETTE_FORCE + 1} = 0.5333333333333333 .* L2 - 1 + by_second .* tabled{6} ...
        + fitted2{YA + 1};
    sums{S_COUETTE_TORQUE + 1} = by_mean .* tabled{7} - (fitted2{YB + 1} - 0.2 .* L2) ./ 2;
    sums{S_POISEUILLE_FORCE + 1} = by_second .* tabled{8};
    sums{S_POISEUILLE_TORQUE + 1} = by_mean .* tabled{9};

    % The poles are inverted in closed form.
    [residue1, span1, steep1] = pole_terms(near, fitted1{12});
    [residue2, span2, steep2] = pole_terms(far, fitted2{12});
    ease = 1 ./ (residue1 .* span2 + residue2 .* span1 + span1 .* span2 .* sums{S_XA + 1});
    weight = pick(residue1 > 0, span1 .* (1 + span1), 1 + 1 ./ pick(near < 1, 1.0, near));
    steep = span2 .* span2 .* (steep1 - by_mean .* weight .* tabled{10}) - span1 .* span1 .* steep2;
    normal = ease .* span1 .* span2;
    slope = ease .* ease .* steep;
end

function mobility = slit_factors(gap1_or_minus_1, gap2_or_minus_1)
    % The mobilities.
    M_NORMAL = 0;
    M_PARALLEL = 1;
    M_COUPLING = 2;
    M_TWIST = 3;
    M_ROLL = 4;
    M_NORMAL_SLOPE = 5;
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    mobility = cell(1, 6);
    [near, far, has_far, side] = slit_sides(gap1_or_minus_1, gap2_or_minus_1);
    [sums, normal, slope] = slit_terms(near, far, has_far);

    % A sphere that touches a wall can only twist.
    free = double(near > 0) ./ (sums{S_YA + 1} .* sums{S_YC + 1} - side .* side .* sums{S_YB ...
        + 1} .* sums{S_YB + 1} ./ 3);
    mobility{M_NORMAL + 1} = normal;
    mobility{M_PARALLEL + 1} = free .* sums{S_YC + 1};
    mobility{M_COUPLING + 1} = -free .* side .* sums{S_YB + 1} ./ 3;
    mobility{M_TWIST + 1} = 1 ./ sums{S_XC + 1};
    mobility{M_ROLL + 1} = free .* sums{S_YA + 1};
    mobility{M_NORMAL_SLOPE + 1} = side .* slope;
end

function [closest, reach, room] = room_in_slit(distance, a, width)
    % The distance to the nearer wall, the same with room for rounding, and the largest gap there.
    other = width - distance;
    closest = pick(distance < other, distance, other);
    reach = pick(4 .* a .* eps + distance < other + 4 .* width .* eps, 4 .* a .* eps ...
        + distance, other + 4 .* width .* eps);
    room = width ./ 2 - a;
end

function [wall_normal, wall_allowed, normal, allowed] ...
    = normal_flows(wall_velocity, midplane_velocity, r, distance)
    % That part and its allowance, for each of the two.
    [wall_normal, wall_allowed] = normal_part(wall_velocity, r, distance);
    [normal, allowed] = normal_part(midplane_velocity, r, distance);
end

function [sums, normal, near, d, carried, push, turn] ...
    = slit_place(r, distance, a, width, wall_velocity, midplane_velocity, gap1, gap2, min_gap)
    % In the frame of the nearer wall, at which d points and which moves at `carried`.
    %
    % `push` and `turn` are the flow's loads on a sphere at rest in it, over 6 pi mu a and 8 pi mu a^2.
    S_COUETTE_FORCE = 5;
    S_COUETTE_TORQUE = 6;
    S_POISEUILLE_FORCE = 7;
    S_POISEUILLE_TORQUE = 8;
    d = cell(1, 3);
    moving = cell(1, 3);
    driven = cell(1, 3);
    carried = cell(1, 3);
    passing = cell(1, 3);
    push = cell(1, 3);
    lever = cell(1, 3);
    turn = cell(1, 3);
    actual = pick(gap1 < gap2, gap1, gap2);
    gap = pick(actual < min_gap, min_gap, actual);
    near = gap ./ a;
    far = (width - 2 .* a - gap) ./ a;
    [sums, normal, slope] = slit_terms(near, far, 1.0);
    swapped = double(gap1 - gap2 > 0);
    for i = 0:2
        d{i + 1} = (1 - 2 .* swapped) .* r{i + 1} ./ distance;
    end
    for i = 0:2
        moving{i + 1} = wall_velocity{i + 1} - (d{1} .* wall_velocity{1} ...
            + d{2} .* wall_velocity{2} + d{3} .* wall_velocity{3}) .* d{i + 1};
        driven{i + 1} = midplane_velocity{i + 1} - (d{1} .* midplane_velocity{1} ...
            + d{2} .* midplane_velocity{2} + d{3} .* midplane_velocity{3}) .* d{i + 1};
        carried{i + 1} = swapped .* moving{i + 1};
        passing{i + 1} = (1 - 2 .* swapped) .* moving{i + 1};
        push{i + 1} = driven{i + 1} .* sums{S_POISEUILLE_FORCE + 1} + passing{i ...
            + 1} .* sums{S_COUETTE_FORCE + 1};
        lever{i + 1} = driven{i + 1} .* sums{S_POISEUILLE_TORQUE + 1} + passing{i ...
            + 1} .* sums{S_COUETTE_TORQUE + 1};
    end
    turn{1} = d{3} .* lever{2} - d{2} .* lever{3};
    turn{2} = d{1} .* lever{3} - d{3} .* lever{1};
    turn{3} = d{2} .* lever{1} - d{1} .* lever{2};
end

function [force, torque] = loads_in_slit(r, distance, a, viscosity, width, velocity, ...
    angular_velocity, wall_velocity, midplane_velocity, min_gap_or_0)
    % The force and the torque.
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    w = cell(1, 3);
    u = cell(1, 3);
    pulled = cell(1, 3);
    twisted = cell(1, 3);
    force = cell(1, 3);
    torque = cell(1, 3);
    other = width - distance;
    [sums, normal, near, d, carried, push, turn] = slit_place(r, distance, a, width, ...
        wall_velocity, midplane_velocity, distance - a, other - a, min_gap_or_0);
    for i = 0:2
        w{i + 1} = a .* angular_velocity{i + 1};
    end
    u0 = d{1} .* velocity{1} + d{2} .* velocity{2} + d{3} .* velocity{3};
    w0 = d{1} .* w{1} + d{2} .* w{2} + d{3} .* w{3};
    for i = 0:2
        u{i + 1} = velocity{i + 1} - u0 .* d{i + 1} - carried{i + 1};
    end
    pulled{1} = push{1} - 2 .* (d{2} .* w{3} - d{3} .* w{2}) .* sums{S_YB + 1} ./ 3 ...
        - sums{S_YA + 1} .* u{1} - u0 .* d{1} ./ normal;
    pulled{2} = push{2} - 2 .* (d{3} .* w{1} - d{1} .* w{3}) .* sums{S_YB + 1} ./ 3 ...
        - sums{S_YA + 1} .* u{2} - u0 .* d{2} ./ normal;
    pulled{3} = push{3} - 2 .* (d{1} .* w{2} - d{2} .* w{1}) .* sums{S_YB + 1} ./ 3 ...
        - sums{S_YA + 1} .* u{3} - u0 .* d{3} ./ normal;
    twisted{1} = turn{1} - w0 .* (sums{S_XC + 1} - sums{S_YC + 1}) .* d{1} ...
        - (d{3} .* u{2} - d{2} .* u{3}) .* sums{S_YB + 1} ./ 2 - sums{S_YC + 1} .* w{1};
    twisted{2} = turn{2} - w0 .* (sums{S_XC + 1} - sums{S_YC + 1}) .* d{2} ...
        - (d{1} .* u{3} - d{3} .* u{1}) .* sums{S_YB + 1} ./ 2 - sums{S_YC + 1} .* w{2};
    twisted{3} = turn{3} - w0 .* (sums{S_XC + 1} - sums{S_YC + 1}) .* d{3} ...
        - (d{2} .* u{1} - d{1} .* u{2}) .* sums{S_YB + 1} ./ 2 - sums{S_YC + 1} .* w{3};
    pi_value = 3.141592653589793;
    drag = a .* pi_value .* viscosity;
    for i = 0:2
        force{i + 1} = 6 .* drag .* pulled{i + 1};
        torque{i + 1} = 8 .* a .* drag .* twisted{i + 1};
    end
end

function [velocity, angular_velocity] = motion_in_slit(r, distance, a, viscosity, width, force, ...
    torque, wall_velocity, midplane_velocity, min_gap_or_0)
    % The velocity and the spin. Within a few roundings of a wall, the sphere touches it.
    M_NORMAL = 0;
    M_PARALLEL = 1;
    M_COUPLING = 2;
    M_TWIST = 3;
    M_ROLL = 4;
    M_NORMAL_SLOPE = 5;
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    mobility = cell(1, 6);
    f = cell(1, 3);
    g = cell(1, 3);
    slip = cell(1, 3);
    spin = cell(1, 3);
    velocity = cell(1, 3);
    angular_velocity = cell(1, 3);
    actual1 = distance - a;
    other = width - distance;
    actual2 = other - a;
    [sums, normal, near, d, carried, push, turn] = slit_place(r, distance, a, width, ...
        wall_velocity, midplane_velocity, pick(actual1 > 4 .* a .* eps, actual1, 0.0), ...
        pick(actual2 > 4 .* width .* eps, actual2, 0.0), min_gap_or_0);

    % A sphere that touches a wall can only twist.
    free = double(near > 0) ./ (sums{S_YA + 1} .* sums{S_YC + 1} - sums{S_YB ...
        + 1} .* sums{S_YB + 1} ./ 3);
    mobility{M_NORMAL + 1} = normal;
    mobility{M_PARALLEL + 1} = free .* sums{S_YC + 1};
    mobility{M_COUPLING + 1} = -free .* sums{S_YB + 1} ./ 3;
    mobility{M_TWIST + 1} = 1 ./ sums{S_XC + 1};
    mobility{M_ROLL + 1} = free .* sums{S_YA + 1};
    mobility{M_NORMAL_SLOPE + 1} = 0.0;
    pi_value = 3.141592653589793;
    drag = a .* pi_value .* viscosity;
    for i = 0:2
        f{i + 1} = push{i + 1} + force{i + 1} ./ (6 .* drag);
        g{i + 1} = turn{i + 1} + torque{i + 1} ./ (8 .* a .* drag);
    end
    f0 = d{1} .* f{1} + d{2} .* f{2} + d{3} .* f{3};
    g0 = d{1} .* g{1} + d{2} .* g{2} + d{3} .* g{3};
    slip{1} = (f{1} - f0 .* d{1}) .* mobility{M_PARALLEL + 1} ...
        + 2 .* (d{2} .* g{3} - d{3} .* g{2}) .* mobility{M_COUPLING + 1};
    slip{2} = (f{2} - f0 .* d{2}) .* mobility{M_PARALLEL + 1} ...
        + 2 .* (d{3} .* g{1} - d{1} .* g{3}) .* mobility{M_COUPLING + 1};
    slip{3} = (f{3} - f0 .* d{3}) .* mobility{M_PARALLEL + 1} ...
        + 2 .* (d{1} .* g{2} - d{2} .* g{1}) .* mobility{M_COUPLING + 1};
    spin{1} = (g{1} - g0 .* d{1}) .* mobility{M_ROLL + 1} ...
        + 3 .* (d{3} .* f{2} - d{2} .* f{3}) .* mobility{M_COUPLING + 1} ./ 2;
    spin{2} = (g{2} - g0 .* d{2}) .* mobility{M_ROLL + 1} ...
        + 3 .* (d{1} .* f{3} - d{3} .* f{1}) .* mobility{M_COUPLING + 1} ./ 2;
    spin{3} = (g{3} - g0 .* d{3}) .* mobility{M_ROLL + 1} ...
        + 3 .* (d{2} .* f{1} - d{1} .* f{2}) .* mobility{M_COUPLING + 1} ./ 2;
    for i = 0:2
        velocity{i + 1} = f0 .* d{i + 1} .* mobility{M_NORMAL + 1} + carried{i + 1} + slip{i + 1};
        angular_velocity{i + 1} = (g0 .* d{i + 1} .* mobility{M_TWIST + 1} + spin{i + 1}) ./ a;
    end
end

% A span has one row for each power. Span 0 is the far field, in the position itself.
% Largest error measured against the exact solution: 2.3e-14.
function rows = span_table()
    persistent kept
    if isempty(kept)
        kept = [ ...
  1.0 1.0 0 1.0 1.0 0 0 0 1.0 1.0 1.0 0
  0.11249999999999996 0.05625 0 0 0 0 0 0 0 0 0 0.11249999999999996
  0.01265625000000675 0.0031640625000003116 0 0 0 0.01406250000000021 0.004687500000000021 0 0 0 ...
  0 0.0253125000000135
  0.0009238281247782176 5.29785156147163e-5 0 0.00012499999999999865 0.00031249999999998483 ...
  0.0015820312499660863 0.00026367187499659134 -0.00015625000000000092 0.0012499999999998177 ...
  0.0009375000000000077 0.00031249999999998846 0.002771484374334653
  0.00010041504188226845 1.3526916635186781e-5 -1.8749999999912568e-5 1.7170509214040925e-16 ...
  1.9213758107050496e-15 3.735351652395174e-5 -2.2668456940409047e-5 1.432359012186535e-16 ...
  5.273437502296105e-5 1.7578124998872127e-5 1.4738727873167298e-15 0.0004016601675290738
  1.2151165921204382e-5 1.9791499220692757e-6 7.031249913716326e-7 -3.576532848414341e-15 ...
  -3.9766329127128364e-14 1.4749136348864798e-5 2.5334921101002014e-6 1.249999996322811e-6 ...
  -9.067383284458498e-6 -9.011230441188503e-6 -2.500000030943685e-6 6.075582960602191e-5
  9.300024144149665e-7 4.142505945327273e-10 3.9550920568210164e-8 1.562502830455819e-8 ...
  1.5625031191859445e-7 2.0786370225669765e-6 3.482022477601413e-7 -1.6601558837423833e-7 ...
  1.1752356007853443e-6 7.11868024120102e-7 9.765649749129902e-8 5.580014486489799e-6
  9.660611534320666e-8 6.740830087760718e-9 -1.7405021198654187e-8 -1.0953511307496388e-13 ...
  -1.1912363736541444e-12 6.335183639197634e-8 -2.074981688103405e-8 -1.098816845652155e-9 ...
  1.1813727845000684e-7 5.557119381727914e-8 9.37402787135716e-9 6.762428074024467e-7
  1.174609109596636e-8 1.2989409309870778e-9 8.032627342380685e-10 1.174159901405038e-10 ...
  1.1961948152097844e-10 1.4894439079579646e-8 1.7867747206068135e-9 1.0471235814648149e-9 ...
  -3.5210809451378695e-9 -5.047203594111463e-9 2.2790409954886045e-10 9.396872876773088e-8
  7.521252901383258e-10 -2.304747782425058e-11 -7.652345384988931e-12 1.6929478781663635e-12 ...
  1.0403085338687855e-10 1.4805349626984967e-9 1.1418581670989206e-10 -1.449523890694882e-10 ...
  1.0344376389173395e-9 5.669717014161609e-10 2.806450469557391e-11 6.769127611244932e-9
  1.7598092876144844e-10 1.247732423752088e-11 -9.424137005086657e-12 7.345524372987784e-13 ...
  9.487681994019878e-13 1.8480065002668652e-10 -3.1913438287086685e-12 5.719831342582157e-12 ...
  3.814038697234507e-11 -2.34547385004849e-11 -9.056573021385502e-12 1.7598092876144844e-9
  1.4454634037791845 2.2078774097580314 -0.4296005319380053 1.0001427812799695 ...
  1.8595152150724137 -2.735331216690179 1.5089259724226327 -0.2149666351270197 ...
  -1.3882837072376069 3.0630609053131495 1.0003539226928946 0.0166775954093508
  -0.0458306011476623 -0.1185648155954386 0.0499809721853291 9.5906351794e-5 -0.0997600289539274 ...
  0.2643836202200225 -0.1725247473093594 0.0248816066787085 0.2534953636165345 ...
  -0.2392733506910689 0.0002363964942395 0.0043681268037016
  0.0005460158504627 0.0016485955547795 -8.1569799661e-6 3.09617949891e-5 7.75395970604e-5 ...
  -0.003598721254582 0.0005404411332414 -3.79164209906e-5 -0.0018601177867918 0.0002342673444026 ...
  7.55786974718e-5 0.0005378686440528
  4.48223870044e-5 0.0001063923523023 -2.2309877563e-6 6.2916706196e-6 1.57870998867e-5 ...
  -0.0001828451173394 7.2388808865e-5 -7.5990970945e-6 -0.0001144980706301 4.73628733421e-5 ...
  1.50907468251e-5 3.3550923744e-5
  2.096932734e-6 3.1990034108e-6 -4.304888709e-7 8.773142622e-7 2.2113733438e-6 -9.794877608e-7 ...
  6.1957690518e-6 -1.0328900804e-6 -1.7089768929e-6 6.5148305443e-6 2.0328338711e-6 ...
  -2.83787532e-7
  -1.41893766e-8 -1.146824e-7 -6.06965271e-8 8.38115076e-8 2.138845025e-7 4.795451178e-7 ...
  2.787482653e-7 -9.34115162e-8 3.919891585e-7 5.999150217e-7 1.790816731e-7 -2.725702128e-7
  -1.13570922e-8 -1.86304977e-8 -6.1374809e-9 4.6697647e-9 1.25078876e-8 1.75425813e-8 ...
  -6.3453763e-9 -4.3381777e-9 3.53458016e-8 2.90385096e-8 7.2450597e-9 -2.3038736e-8
  -8.22812e-10 -7.698959e-10 -3.866399e-10 -3.08715e-11 5.11544e-11 -2.2081774e-9 -2.0661439e-9 ...
  1.754228e-10 -2.244274e-10 -1.019508e-9 -5.601292e-10 9.57568e-11
  2.9924e-12 3.17786e-11 -1.5527e-12 -3.60581e-11 -7.41364e-11 -2.651115e-10 -1.356163e-10 ...
  5.05114e-11 -3.235796e-10 -3.289412e-10 -1.247725e-10 1.923372e-10
  5.3427e-12 6.0579e-12 2.6895e-12 -3.5981e-12 -7.504e-12 -3.1857e-12 1.6759e-12 3.8854e-12 ...
  -3.04984e-11 -2.67422e-11 -9.6119e-12 0
  0 0 0 0 0 1.6995e-12 1.0157e-12 0 0 0 0 0
  1.3563771123809887 1.9782395342916435 -0.3296983346380749 1.0005257773091325 1.660474622766733 ...
  -2.222421176080605 1.1667247017401976 -0.1654356359268148 -0.8896621007617912 2.58595524098913 ...
  1.0012883675461135 0.027819059921618
  -0.0430452350195955 -0.1106044063596821 0.0499015950345405 0.0003308697926942 ...
  -0.0991702199558715 0.2478037236580576 -0.1692760258904549 0.0245975326385414 ...
  0.2446638717705286 -0.2375067383759734 0.0008001678335345 0.0068871662067552
  0.0008608957758444 0.0023496491834317 -3.84510209128e-5 9.74903116599e-5 0.0002453134924881 ...
  -0.0046786768974415 0.0011426386716932 -0.0001165885221405 -0.0025491501100352 ...
  0.0007283668303013 0.0002303328454681 0.0007054905780672
  5.87908815056e-5 0.0001240772470854 -9.2857889981e-6 1.73074739562e-5 4.3888446923e-5 ...
  -0.0001703900428078 0.0001307163511603 -2.00838336702e-5 -0.0001077025241785 ...
  0.0001268235051631 3.90881664153e-5 1.71566848448e-5
  1.0722928028e-6 7.812453809e-7 -1.5011801668e-6 1.9311192546e-6 5.000250079e-6 3.9688166744e-6 ...
  7.8948898971e-6 -2.1067633353e-6 3.7866650799e-6 1.34989983219e-5 3.9246003188e-6 ...
  -4.097174422e-6
  -2.048587211e-7 -3.749919655e-7 -1.597058006e-7 1.133050264e-7 3.191549178e-7 3.972247077e-7 ...
  -1.83811934e-8 -1.009550807e-7 5.9415155e-7 6.653803121e-7 1.451069691e-7 -4.284280896e-7
  -1.78511704e-8 -2.11985308e-8 -8.8568014e-9 -2.4057659e-9 -3.490191e-10 -3.73239535e-8 ...
  -4.50130147e-8 5.986045e-9 -2.22528403e-8 -3.76085091e-8 -2.0149683e-8 8.1457992e-9
  2.909214e-10 7.473556e-10 2.896639e-10 -1.155488e-9 -2.2253711e-9 -4.4900126e-9 -2.6973735e-9 ...
  1.3770442e-9 -8.7199038e-9 -9.0663017e-9 -3.5532547e-9 4.5889984e-9
  1.434062e-10 1.533728e-10 1.042127e-10 -9.63913e-11 -1.899046e-10 1.716373e-10 1.512112e-10 ...
  7.2219e-11 -5.264207e-10 -4.849657e-10 -1.787235e-10 2.252844e-10
  6.2579e-12 3.5852e-12 7.6306e-12 0 4.563e-13 5.55849e-11 3.04851e-11 -5.5688e-12 4.40104e-11 ...
  4.02815e-11 1.53599e-11 -2.9e-11
  -7.25e-13 -7.908e-13 0 6.772e-13 1.359e-12 2.3033e-12 8.907e-13 -1.0583e-12 9.0814e-12 ...
  7.9125e-12 3.0514e-12 0
  1.2742100875463742 1.7674212156444964 -0.230152863778827 1.0017501357439182 1.4635564072738934 ...
  -1.746818233559114 0.8339114944095902 -0.1169039602873894 -0.4113156213580894 ...
  2.115103433115343 1.0041883979109305 0.0444744928252016
  -0.0388813767936996 -0.0997254566199735 0.0495740997599806 0.0009983061870389 ...
  -0.0974780140921922 0.2271942508256012 -0.1628953317084959 0.0238165014996631 ...
  0.233334977829563 -0.2325978350621955 0.0023221611026285 0.0097533953221736
  0.0012191744152717 0.003078558858678 -0.0001446824673839 0.0002552279189468 0.0006522823901674 ...
  -0.0055853803024968 0.0021027454925486 -0.0002932770647347 -0.0030687853028099 ...
  0.0018508070326412 0.0005632247192873 0.000681099863406
  5.67583219505e-5 0.0001126343255943 -2.87151442514e-5 3.60950685468e-5 9.50402258251e-5 ...
  -0.0001306086423425 0.0001848691272802 -3.91646158264e-5 -6.26475160642e-5 0.0002498108700233 ...
  7.08877614077e-5 -2.8685122296e-5
  -1.7928201435e-6 -3.8578031442e-6 -3.4058609038e-6 2.4985156354e-6 7.3579758115e-6 ...
  4.8762093502e-6 4.5513373631e-6 -2.3279413187e-6 5.6675378773e-6 1.50887349926e-5 ...
  3.077712892e-6 -6.517339076e-6
  -3.258669538e-7 -4.985650429e-7 -1.830591883e-7 -4.93782846e-8 5.68961784e-8 -2.325383699e-7 ...
  -6.549529074e-7 9.8810625e-8 -4.75524168e-7 -6.164501899e-7 -4.175371641e-7 6.93279552e-8
  2.8886648e-9 5.4164739e-9 1.02327859e-8 -2.6531308e-8 -4.68593818e-8 -4.2717416e-8 ...
  -4.58129904e-8 2.5953927e-8 -1.41969853e-7 -1.640586803e-7 -6.84201654e-8 6.65270816e-8
  2.3759672e-9 2.6893361e-9 2.4258182e-9 -1.8235802e-9 -3.5363484e-9 5.7472395e-9 3.6084787e-9 ...
  7.187091e-10 -2.0422447e-9 -3.347226e-9 -1.0493985e-9 9.399136e-10
  2.93723e-11 1.65362e-11 8.75434e-11 8.13468e-11 1.39811e-10 8.299706e-10 4.881899e-10 ...
  -1.995988e-10 1.731505e-9 1.5360203e-9 6.50167e-10 -7.24158e-10
  -2.01155e-11 -1.83121e-11 -1.62612e-11 2.08537e-11 3.48811e-11 -3.76242e-11 -1.8774e-11 ...
  -1.7525e-11 1.35173e-10 1.253464e-10 5.74117e-11 -3.5032e-11
  -8.758e-13 -5.527e-13 -1.824e-12 7.903e-13 8.324e-13 -1.16454e-11 -5.6215e-12 9.416e-13 ...
  -1.12922e-11 -8.8874e-12 -2.6572e-12 0
  1.201739470838211 1.5811086188442365 -0.1318724892559582 1.005092917244535 1.2720859813536605 ...
  -1.3157473610734585 0.5180602683857513 -0.0707897734406755 0.0426446279901772 ...
  1.6595206896353913 1.0116842823989378 0.0663783224949736
  -0.0334054193762566 -0.0862207265193687 0.0485302506699881 0.0025225844898211 ...
  -0.093498749955547 0.2034179385740602 -0.1521794249649931 0.0221118951211412 ...
  0.2204252251191986 -0.221794547632904 0.0054779694775713 0.01194296405618
  0.0014928705070225 0.0036249411659017 -0.0004092103015059 0.0005204679926326 ...
  0.0013904605541347 -0.0062758146887449 0.0032609505801637 -0.0005699423524541 ...
  -0.0033785808050462 0.0036240563087445 0.0010132718842843 0.0003733278644868
  3.11106553739e-5 6.41293306628e-5 -6.02446229954e-5 4.91076453276e-5 0.0001471452408966 ...
  -0.0001034066078079 0.0001904622993197 -4.97116811836e-5 -5.65971842612e-5 0.0003209723543494 ...
  6.8681629376e-5 -6.82624042448e-5
  -4.2664002653e-6 -7.8230055698e-6 -3.9321759085e-6 8.32835656e-8 4.4250841899e-6 ...
  2.2243656208e-6 -3.3377908849e-6 1.440176912e-7 -5.9171306193e-6 1.88354838e-7 ...
  -4.5995303996e-6 -2.421745074e-6
  -1.210872537e-7 -2.376573446e-7 1.37801822e-7 -4.398276447e-7 -6.693893564e-7 -5.42347339e-8 ...
  -7.628983698e-7 3.586453255e-7 -1.4469468785e-6 -2.0428956349e-6 -9.613438429e-7 ...
  6.164966784e-7
  2.56873616e-8 3.28926379e-8 3.84618073e-8 -2.83663578e-8 -5.80606636e-8 7.06177396e-8 ...
  3.00534724e-8 7.73277e-9 4.87801901e-8 -8.1702869e-9 8.7183601e-9 3.8659628e-9
  1.380701e-10 5.908546e-10 3.783439e-10 2.416829e-9 3.1451993e-9 4.6184912e-9 4.386155e-9 ...
  -3.1350224e-9 2.46124073e-8 2.23533733e-8 1.11865172e-8 -7.1505632e-9
  -2.234551e-10 -2.069642e-10 -3.393819e-10 3.724771e-10 5.53477e-10 -1.1620817e-9 -4.905611e-10 ...
  -1.212284e-10 -5.4001e-11 2.65358e-10 2.672382e-10 1.993248e-10
  5.5368e-12 3.173e-12 -1.26516e-11 -4.7969e-12 -1.05715e-11 -7.90684e-11 -4.22759e-11 ...
  3.00571e-11 -3.378129e-10 -2.819636e-10 -1.239596e-10 9.6336e-11
  2.4084e-12 1.8247e-12 2.943e-12 -3.4128e-12 -4.6999e-12 1.50198e-11 6.5565e-12 1.6873e-12 ...
  -8.4486e-12 -9.6358e-12 -7.4192e-12 0
  1.1410784717772477 1.4235493231475942 -0.0369868714873628 1.0125986606725277 ...
  1.0918736846804458 -0.9348033521482518 0.2281934465402318 -0.029229585750263 ...
  0.4693930825403352 1.2329354951482432 1.0271403950610252 0.0911918715543212
  -0.0272020321114197 -0.0712143745640247 0.0460628618975266 0.0051572160842075 ...
  -0.0860923332754889 0.177154979679468 -0.137010744470603 0.0192689176208888 0.2059461757386565 ...
  -0.2035960167640023 0.0101377887851144 0.0125868934734696
  0.0015733616841837 0.0038109063749778 -0.0008451713436619 0.0007773480377751 ...
  0.0023150518069155 -0.0068294146323698 0.0042717546953294 -0.0008363804571253 ...
  -0.003949353089518 0.00540317159112 0.0012475236853575 -4.81821678312e-5
  -4.0151806526e-6 -2.6967356275e-6 -8.04516327903e-5 2.95840024406e-5 0.0001491066234331 ...
  -7.61483120471e-5 0.0001395144999284 -3.47717959869e-5 -0.0001421298307494 0.0002508975557543 ...
  8.342567656e-7 -6.55745775472e-5
  -4.0984110967e-6 -8.2592036073e-6 -5.285168695e-7 -4.9889456185e-6 -4.3552401657e-6 ...
  5.8181383637e-6 -8.5558382932e-6 3.3136758223e-6 -1.19535748827e-5 -1.53176256673e-5 ...
  -1.08078956991e-5 2.497927906e-6
  1.248963953e-7 1.318119326e-7 4.796696009e-7 -4.477024364e-7 -9.109343657e-7 6.382204688e-7 ...
  -2.784022267e-7 1.995517803e-7 5.46441657e-7 -6.969028631e-7 -6.85538975e-8 2.872663896e-7
  1.19694329e-8 2.44279033e-8 8.1499984e-9 3.26367766e-8 2.65298202e-8 9.1910853e-9 ...
  3.33834183e-8 -2.83873092e-8 1.920101038e-7 1.62296301e-7 1.079041229e-7 -3.626245e-8
  -1.2950875e-9 -1.2276644e-9 -3.7969116e-9 4.5839322e-9 6.6526414e-9 -9.3561114e-9 ...
  -2.4482638e-9 -8.184658e-10 -1.10404538e-8 -4.9585991e-9 -1.5827252e-9 1.4546592e-9
  4.54581e-11 -1.47501e-11 -2.39718e-11 -2.352654e-10 -2.542183e-10 1.660328e-10 -2.0562e-11 ...
  2.954123e-10 -2.3286902e-9 -2.0484723e-9 -1.2569159e-9 2.739096e-10
  7.6086e-12 6.4328e-12 3.42032e-11 -4.32074e-11 -5.1719e-11 1.29726e-10 5.36786e-11 -2.8317e-12 ...
  2.406151e-10 1.748508e-10 5.16296e-11 -6.5116e-11
  -1.6279e-12 -1.0254e-12 0 1.7172e-12 2.4233e-12 -8.3202e-12 -3.2774e-12 -3.0443e-12 ...
  2.72828e-11 2.52456e-11 1.56609e-11 0
  1.0928747691558507 1.2962161011176814 0.051121493464578 1.026167602670309 0.9300457053215644 ...
  -0.6083072347852574 -0.027768868463542 0.0057421074599811 0.8641876376335677 ...
  0.8491052850135505 1.0522440440616923 0.115695396471308
  -0.021076150882173 -0.0562527245118985 0.0417381327733453 0.0084341442721772 ...
  -0.0752473797670804 0.1491587709825097 -0.1185402156615952 0.015622600576393 ...
  0.1881346053027865 -0.179491125939742 0.0148054699226441 0.011704014831148
  0.0014630018538935 0.0036120800545498 -0.0013026815210909 0.0008096198359601 ...
  0.0030424689336165 -0.0070989152492756 0.004887759066834 -0.000956397066427 ...
  -0.0050094755811426 0.006518158172378 0.0010106307130908 -0.0003662056063032
  -3.05171338586e-5 -6.02828879946e-5 -6.61880177617e-5 -2.10637993128e-5 8.51112483229e-5 ...
  -7.0107557691e-6 6.40876191853e-5 -4.8072230837e-6 -0.0001939670630176 0.0001212131838087 ...
  -7.37682183019e-5 -3.89048339888e-5
  -2.4315521243e-6 -5.8216277172e-6 3.7910445541e-6 -6.6276323777e-6 -1.04600143691e-5 ...
  1.06935833505e-5 -9.8893454485e-6 3.6620900533e-6 5.096212195e-7 -1.53139865861e-5 ...
  -6.4979286975e-6 3.68917335e-6
  1.844586675e-7 3.214393002e-7 3.068984825e-7 1.585913533e-7 -2.245695207e-7 2.067302306e-7 ...
  -2.22336441e-8 -1.024812411e-7 1.4648892663e-6 3.763286849e-7 7.244003282e-7 -4.8861312e-9
  -2.035888e-10 7.3321462e-9 -2.94754295e-8 5.1389157e-8 6.8492818e-8 -5.54584538e-8 ...
  1.6540624e-8 -1.5993485e-8 -3.325201e-8 1.47402197e-8 1.24124191e-8 -1.5161482e-8
  -5.414815e-10 -1.1754597e-9 -8.34695e-10 -2.3002797e-9 -1.2037045e-9 5.497488e-10 1.852387e-10 ...
  1.6963342e-9 -1.05240908e-8 -7.1287795e-9 -6.8783288e-9 8.358176e-10
  2.61193e-11 1.13065e-11 2.507757e-10 -3.786918e-10 -4.594766e-10 4.304536e-10 7.63988e-11 ...
  -8.0227e-12 1.3208896e-9 1.009669e-9 4.844489e-10 -5.202e-11
  -1.445e-12 1.8784e-12 -7.3653e-12 3.00503e-11 2.89799e-11 -5.30311e-11 -2.30803e-11 ...
  -1.39333e-11 -1.55254e-11 -3.7414e-12 3.60426e-11 0
  0 0 -1.6212e-12 2.4805e-12 2.5656e-12 9.152e-13 5.983e-13 1.247e-12 -1.8751e-11 -1.70916e-11 ...
  -1.01317e-11 0
  1.0562972593390414 1.197594171973885 0.128926071910298 1.0460078080729083 0.7922312940197914 ...
  -0.3382671215672828 -0.2449434126183433 0.0331777622449199 1.2189190780212482 ...
  0.5169326619030508 1.0852266215924553 0.13738536222225
  -0.0156536594444375 -0.0426874782815636 0.0358732151066162 0.0112289892391222 ...
  -0.062396636463409 0.1210276391628458 -0.0985350770343 0.0118459693083987 0.1658927342356932 ...
  -0.1524232898854692 0.0178126250359633 0.0098874242838096
  0.0012359280354762 0.0031373788404566 -0.0015915080090834 0.0005471309460292 ...
  0.0032990935092544 -0.0068801885562128 0.0050372983218187 -0.0009083114490823 ...
  -0.0060567857398756 0.0069083848889386 0.0004693079391733 -0.0005146189918752
  -4.28849159896e-5 -9.34512635747e-5 -2.8377453499e-5 -6.12965677101e-5 2.0947216057e-6 ...
  7.87576977632e-5 -1.31364772613e-5 1.87110499767e-5 -0.0001404406648715 1.37054478539e-5 ...
  -9.77171005938e-5 -1.1593322384e-5
  -7.24582649e-7 -2.4745958916e-6 5.0925127926e-6 -2.8836298353e-6 -9.3076893765e-6 ...
  9.8841403375e-6 -9.0587825915e-6 2.104072883e-6 1.14598362736e-5 -1.17128464989e-5 ...
  1.371178724e-7 2.939928482e-6
  1.469964241e-7 3.204435146e-7 -2.84729552e-8 4.842414119e-7 3.610299892e-7 -3.079696486e-7 ...
  1.899661654e-7 -1.737557579e-7 6.494610729e-7 3.089805783e-7 5.195450406e-7 -1.239561912e-7
  -5.1648413e-9 -6.2752116e-9 -2.13506275e-8 6.828059e-10 2.38009745e-8 -2.67621705e-8 ...
  1.68715627e-8 1.506611e-9 -7.58542747e-8 -7.0019969e-9 -3.06825441e-8 -4.639544e-9
  -1.65698e-10 -6.627477e-10 1.3397822e-9 -3.3536144e-9 -3.56585e-9 2.3568491e-9 -4.936574e-10 ...
  6.640493e-10 1.1745804e-9 1.1045168e-9 -2.956462e-10 7.247264e-10
  2.26477e-11 4.65483e-11 1.99606e-11 1.846208e-10 1.145586e-10 -3.78629e-11 -6.62661e-11 ...
  -6.78351e-11 2.235485e-10 4.47266e-11 1.891315e-10 -1.74492e-11
  -4.847e-13 3.648e-13 -9.6583e-12 1.40993e-11 1.69564e-11 -5.7213e-12 3.6651e-12 3.0147e-12 ...
  -2.92574e-11 -2.78352e-11 -2.22738e-11 0
  0 0 7.179e-13 -2.3952e-12 -2.1944e-12 7.017e-13 0 0 3.4917e-12 3.7962e-12 1.6083e-12 0
  1.0295833375895298 1.1239913068829792 0.1941588254786643 1.0701329619753557 0.6805148854775989 ...
  -0.1229556677479328 -0.4221073251898381 0.0534144141116312 1.525553359506698 ...
  0.2396514411675014 1.121964223061816 0.1550518512293096
  -0.0112370371926726 -0.0313143834704706 0.0293238389442253 0.0126272557660168 ...
  -0.0494409716721747 0.0947395009416875 -0.0788152457469377 0.0084912105855248 ...
  0.140385114389875 -0.1249762277831406 0.0185573299273989 0.007773402507016
  0.000971675313377 0.0025410487188188 -0.0016460546200697 0.0001471635052491 0.0031207347965571 ...
  -0.0061999870847847 0.0047598832600222 -0.0007587468592863 -0.0065895524340577 ...
  0.0067332801938899 -7.94483017116e-5 -0.0005242017174444
  -4.36834764537e-5 -0.0001017221316598 8.552618021e-6 -6.63925979318e-5 -5.58498543907e-5 ...
  0.000142460057015 -7.56817536207e-5 2.91021062639e-5 -3.3975323536e-5 -6.81592043885e-5 ...
  -8.06700112897e-5 6.5917580224e-6
  4.119848764e-7 2.194439517e-7 3.8947227456e-6 1.2947955809e-6 -5.0985888043e-6 5.8004527961e-6 ...
  -6.3424039762e-6 5.799671851e-7 1.39008551991e-5 -8.7538632334e-6 3.5514939915e-6 ...
  1.599034082e-6
  7.99517041e-8 2.098562291e-7 -1.770895864e-7 3.046438941e-7 4.165355845e-7 -4.555023849e-7 ...
  3.298507619e-7 -1.237175479e-7 -1.005600127e-7 3.05663873e-7 1.784637251e-7 -1.296412704e-7
  -5.4017196e-9 -1.06031388e-8 -4.5760228e-9 -2.29807721e-8 -8.3437689e-9 -2.459744e-10 ...
  5.4381737e-9 5.3816319e-9 -4.62634762e-8 4.0797441e-9 -2.37275155e-8 2.626904e-9
  9.3818e-11 -6.3858e-12 8.931852e-10 -1.955917e-10 -1.02199e-9 1.3466556e-9 -9.317897e-10 ...
  3.07224e-11 2.496638e-9 2.135936e-10 8.41149e-10 2.90144e-10
  9.067e-12 2.93075e-11 -4.51277e-11 1.385984e-10 1.307172e-10 -7.1046e-11 7.8052e-12 ...
  -1.74786e-11 4.306e-13 -7.38516e-11 1.17174e-11 -2.71512e-11
  -7.542e-13 -1.574e-12 0 -9.8182e-12 -7.0299e-12 4.87e-13 2.9798e-12 1.5417e-12 -5.7988e-12 ...
  2.4527e-12 -2.8713e-12 0
  0 0 0 0 0 0 0 0 0 0 0 0
  1.0048152613455208 1.0540444322985918 0.2637560010979084 1.1053066901221578 0.5650740289657359 ...
  0.0971138918912487 -0.6074655448660755 0.0718970163568739 1.8670419014691266 ...
  -0.0594727607432867 1.1717697326274104 0.1729298739503242
  -0.0121815567223541 -0.0349271250597524 0.0370664470411718 0.0217330578072745 ...
  -0.0604962346718114 0.1147376151992248 -0.0979070974088991 0.0089012330305017 ...
  0.1869024654971035 -0.161178205261216 0.0298082515134393 0.0091744136330596
  0.0020642430674384 0.0056165232426866 -0.0046379091970959 -0.0009824667216234 ...
  0.0080780848020119 -0.0156386352290348 0.012636294778864 -0.0016500304794907 ...
  -0.0203374481412211 0.0188559680428789 -0.0018455884315329 -0.0013573463909007
  -0.0002036019586351 -0.0005088995488232 0.0002203989607451 -0.0002190148115739 ...
  -0.000496760232798 0.0010139162663906 -0.0007015982023185 0.0001645026538824 ...
  0.0005756139824773 -0.0008198343154425 -0.0002069451756976 9.26238011787e-5
  1.04201776326e-5 2.09847102473e-5 1.45267226439e-5 3.26257919192e-5 -6.48995143e-6 ...
  1.5135375627e-6 -1.80369810031e-5 -5.7346701596e-6 9.31387435053e-5 -4.28322645112e-5 ...
  4.10632940505e-5 2.2625775644e-6
  2.036319808e-7 1.0437612226e-6 -2.960168344e-6 -2.042200931e-7 4.1097709992e-6 ...
  -5.9940189584e-6 5.5489263671e-6 -7.853591001e-7 -9.4478833859e-6 6.4912065583e-6 ...
  -1.5523855086e-6 -1.2273867827e-6
  -9.20540087e-8 -2.360468143e-7 1.545633912e-7 -3.960965636e-7 -3.873988386e-7 4.306290425e-7 ...
  -2.606199078e-7 1.331632838e-7 -1.575772798e-7 -6.43620467e-8 -2.686558897e-7 1.320142258e-7
  8.4866288e-9 1.6443467e-8 8.6445311e-9 4.83589577e-8 1.55902482e-8 7.1267111e-9 -2.0078402e-8 ...
  -7.7613505e-9 9.33340224e-8 -3.12507776e-8 4.12579151e-8 -4.7611502e-9
  -2.678147e-10 -2.53454e-11 -2.1836691e-9 -1.3819445e-9 1.0711546e-9 -3.7796319e-9 3.3762216e-9 ...
  -1.55815e-10 -6.978429e-9 5.379769e-10 -1.9638303e-9 -6.78132e-10
  -3.39066e-11 -1.212874e-10 1.907974e-10 -3.895907e-10 -3.6511e-10 3.214893e-10 -1.014505e-10 ...
  5.72537e-11 -3.36351e-11 3.919407e-10 -8.2535e-11 1.270533e-10
  5.7174e-12 1.35173e-11 -8.2414e-12 7.16036e-11 5.51876e-11 -7.8125e-12 -1.92193e-11 -3.317e-12 ...
  4.28371e-11 -4.35067e-11 1.38156e-11 0
  0.9872486579736443 1.0029411768963317 0.3212486809882403 1.1435866518223825 0.4724248313882376 ...
  0.2720059801293091 -0.7584768268542853 0.0843060105888581 2.165289938606905 ...
  -0.3134493956911348 1.2229432129181443 0.1865949568052909
  -0.0060322694376191 -0.0178510094294821 0.0214193494063185 0.0161463313225564 ...
  -0.0340908034247882 0.0640016797225406 -0.0559702599186521 0.0040508506951199 ...
  0.1146891871008395 -0.0964688010924328 0.0210971603942996 0.0048535086696573
  0.0010920394506729 0.0031041990245773 -0.0031639127215856 -0.0015959929313842 ...
  0.0051888345202732 -0.0098955905621526 0.0083670944386249 -0.0008367847162261 ...
  -0.0153915795506681 0.0133941248291825 -0.0022664270591359 -0.000817710173554
  -0.0001226565260331 -0.0003283390263764 0.00024476237488 -6.1179995573e-6 -0.0004368792080077 ...
  0.0008539667841356 -0.0006716002611599 0.000104149382285 0.0009577521417296 ...
  -0.0009282062918269 3.58283880657e-5 7.94482361404e-5
  8.9379265658e-6 2.15073358943e-5 -5.168232055e-6 1.80126353858e-5 1.60458114622e-5 ...
  -3.36604223562e-5 1.93830831918e-5 -7.7588491461e-6 7.8719932306e-6 1.11046774224e-5 ...
  1.86181494505e-5 -3.7690950678e-6
  -3.392185561e-7 -5.701186055e-7 -1.0392530307e-6 -1.8626533439e-6 8.465623197e-7 ...
  -1.3538370178e-6 1.9441856247e-6 1.802166953e-7 -6.4162820239e-6 3.8052679188e-6 ...
  -2.2518383746e-6 -1.52938336e-7
  -1.14703752e-8 -5.31703062e-8 1.318481665e-7 3.24576867e-8 -1.672370455e-7 2.88127186e-7 ...
  -2.672952535e-7 3.47181987e-8 4.523637659e-7 -3.066681294e-7 7.60125471e-8 4.81644069e-8
  3.0962833e-9 8.3949799e-9 -6.5003739e-9 1.29225551e-8 1.2389167e-8 -1.74504814e-8 ...
  1.12673556e-8 -5.0739213e-9 4.4280714e-9 -8.030517e-10 9.490152e-9 -4.8949173e-9
  -2.753391e-10 -5.847049e-10 -1.348827e-10 -1.7583805e-9 -5.247547e-10 -1.04283e-11 ...
  5.801291e-10 3.128134e-10 -3.2971637e-9 1.7718134e-9 -1.492212e-9 2.57896e-10
  1.28948e-11 1.52167e-11 5.165e-11 1.035318e-10 5.9253e-12 9.69584e-11 -1.177284e-10 0 ...
  2.67228e-10 -1.050668e-10 8.39562e-11 0
  0 1.6494e-12 -4.601e-12 5.678e-13 1.7869e-12 -9.191e-12 7.2124e-12 -1.7568e-12 -5.1076e-12 ...
  -5.0441e-12 9.411e-13 0
  0.9787027748600162 0.9773526467283208 0.3532814737504602 1.1696783302169738 0.4217781048169829 ...
  0.3666930664886639 -0.8419649968464212 0.0897770444067094 2.3407134474473943 ...
  -0.4599560393361416 1.2565900251706086 0.1936040417137531
  -0.0028781812288111 -0.0087386608013495 0.011474684675123 0.0101267939050752 ...
  -0.0180239003704481 0.0335291491552331 -0.029831205241625 0.0017243433720326 ...
  0.0644405420154412 -0.0534286930608221 0.0128945399149574 0.0024105185949636
  0.0005423666838668 0.0015966493155445 -0.001875293951261 -0.0013356141090727 ...
  0.0029876750020984 -0.0056301938751481 0.0049022218074309 -0.0003782183995871 ...
  -0.0098626473848524 0.0083243323853718 -0.0017624320863124 -0.000434985001816
  -6.52477502724e-5 -0.0001838383856435 0.0001792734183272 7.33038806254e-5 -0.0002953592068106 ...
  0.0005672312239378 -0.0004747099641552 5.25379278271e-5 0.0008343632682595 -0.0007341110823057 ...
  0.0001099552513417 4.85992752898e-5
  5.4674184701e-6 1.43880962132e-5 -9.4678079605e-6 3.3892723151e-6 1.73979855814e-5 ...
  -3.45285657853e-5 2.62118630644e-5 -4.9634908975e-6 -3.0615532198e-5 3.2058633416e-5 ...
  1.9836318306e-6 -3.4971620289e-6
  -3.147445826e-7 -7.261613632e-7 8.6249496e-9 -9.753718577e-7 -3.343530892e-7 7.643627474e-7 ...
  -2.381481924e-7 2.997385743e-7 -1.6117105612e-6 6.234834666e-7 -1.0444678185e-6 1.24452364e-7
  9.3339273e-9 1.19759539e-8 4.76949642e-8 8.12724875e-8 -4.55739703e-8 8.21474237e-8 ...
  -1.006941694e-7 -5.4965875e-9 2.994289404e-7 -1.945485904e-7 9.60804602e-8 6.1848671e-9
  3.975986e-10 1.8722122e-9 -4.63801e-9 -2.0408792e-9 5.539299e-9 -1.05374028e-8 9.9682187e-9 ...
  -1.1264316e-9 -1.7489714e-8 1.19728314e-8 -3.2370517e-9 -1.4795289e-9
  -8.32235e-11 -2.364723e-10 2.184413e-10 -3.081085e-10 -3.263859e-10 5.741971e-10 -4.133492e-10 ...
  1.550224e-10 -1.06641e-11 5.213e-12 -2.420879e-10 1.39702e-10
  6.9851e-12 1.59152e-11 5.21e-13 4.63888e-11 1.07797e-11 -5.5797e-12 -9.9321e-12 -1.02619e-11 ...
  9.03567e-11 -5.89046e-11 4.2384e-11 0
  0 -6.15e-13 -1.0069e-12 -3.2431e-12 0 -1.9123e-12 2.8175e-12 0 -8.032e-12 4.6486e-12 ...
  -2.8525e-12 0
  0.9746719343558774 0.9649991407644939 0.3700151597648136 1.1852037909589623 0.395583513095917 ...
  0.4152444926452528 -0.8854097074529743 0.0920628753696101 2.436294385207058 -0.538867037725306 ...
  1.27621302548737 0.1970222008527887
  -0.0013400096162451 -0.0041528684887867 0.0058298098835106 0.0057088764432622 ...
  -0.0090941019082515 0.0167830012241422 -0.0151144102906332 0.0007056482594336 ...
  0.0339434908218706 -0.0278970383124919 0.0071610262295941 0.0011524727288618
  0.0002593063639939 0.0007846152648757 -0.0010174770818789 -0.0008747179449075 ...
  0.0015985716480447 -0.0029807245678582 0.0026457694382223 -0.0001599789344492 ...
  -0.0056597574034915 0.0047000953595523 -0.001118036904744 -0.0002166508513487
  -3.24976277023e-5 -9.5163085147e-5 0.0001092910569336 7.29145321382e-5 -0.0001742676475864 ...
  0.0003297944994635 -0.0002858264293375 2.35352697311e-5 0.0005634373463784 -0.0004773649467834 ...
  9.73581538766e-5 2.59782602569e-5
  2.9225542789e-6 8.1603779428e-6 -7.582666433e-6 -2.2576306003e-6 1.25475391177e-5 ...
  -2.43061874e-5 2.01084624497e-5 -2.4757896523e-6 -3.34095625853e-5 2.97999626112e-5 ...
  -3.7386934545e-6 -2.1657518922e-6
  -1.949176703e-7 -5.039302527e-7 2.841067963e-7 -2.394976963e-7 -5.413378573e-7 1.0996266255e-6 ...
  -7.962902775e-7 1.900687972e-7 6.325443637e-7 -7.872844512e-7 -2.075021669e-7 1.233122107e-7
  9.2484158e-9 2.0380574e-8 5.2029303e-9 3.99200669e-8 2.2577935e-9 -9.134344e-9 -7.0745625e-9 ...
  -9.8326487e-9 9.11907474e-8 -5.19560903e-8 4.35976113e-8 -3.4624224e-9
  -2.225843e-10 -1.853118e-10 -1.6710898e-9 -2.856231e-9 1.7450083e-9 -3.2307072e-9 3.7444858e-9 ...
  1.711808e-10 -1.0828799e-8 7.3915372e-9 -3.3396355e-9 -1.947111e-10
  -1.09525e-11 -5.30777e-11 1.352037e-10 8.52957e-11 -1.578057e-10 3.145188e-10 -3.028376e-10 ...
  2.88722e-11 5.642711e-10 -3.939002e-10 1.157961e-10 3.683e-11
  1.8415e-12 5.59e-12 -6.063e-12 5.6684e-12 7.7167e-12 -1.5729e-11 1.23735e-11 -3.8108e-12 ...
  -4.1005e-12 2.2607e-12 4.5092e-12 0
  0 0 0 -9.709e-13 0 0 0 0 -1.9155e-12 1.3871e-12 -9.419e-13 0
  0.9728102445406075 0.9591862701880846 0.3783671190540168 1.1936644154015792 0.3825792238193049 ...
  0.4391713163706915 -0.9070458522944749 0.0929884060635327 2.485540115102253 ...
  -0.5792305236319114 1.2867777302183598 0.1986374250071982
  -0.0006131587467608 -0.0019317591561698 0.002851852509221 0.0030000559514073 ...
  -0.0044317419874597 0.0081248947146166 -0.0073814446307797 0.0002823463214404 ...
  0.0170604238117601 -0.0139414760936454 0.0037279372144539 0.0005374507694111
  0.0001209264231175 0.0003738664359805 -0.0005206454357962 -0.0005027433507611 ...
  0.0008122655025105 -0.001501205600299 0.0013500430683466 -6.5189560175e-5 -0.0030147773685596 ...
  0.0024799382288789 -0.0006317790599194 -0.0001037996109913
  -1.55699416487e-5 -4.69487717638e-5 6.01013861116e-5 5.0231599281e-5 -9.44458705823e-5 ...
  0.0001765421724616 -0.000156322232034 9.8882776631e-6 0.0003309534785405 -0.0002753060257969 ...
  6.44730683683e-5 1.29758907476e-5
  1.4597877091e-6 4.2517601349e-6 -4.7693097458e-6 -2.949759524e-6 7.6105153424e-6 ...
  -1.44700859617e-5 1.24794428231e-5 -1.0976248988e-6 -2.40498713806e-5 2.04624118288e-5 ...
  -3.9957358449e-6 -1.1629490344e-6
  -1.046654131e-7 -2.895615498e-7 2.552195955e-7 4.29602165e-8 -4.241563788e-7 8.30243046e-7 ...
  -6.780064577e-7 9.33115706e-8 1.0501332932e-6 -9.532467984e-7 9.00092457e-8 7.71607173e-8
  5.7870538e-9 1.46888986e-8 -6.7970298e-9 1.08305235e-8 1.36005553e-8 -2.86145939e-8 ...
  1.94050992e-8 -6.0768331e-9 -4.4115288e-9 1.22060309e-8 1.04588687e-8 -3.6144967e-9
  -2.323605e-10 -4.882934e-10 -2.765859e-10 -1.3178974e-9 1.52377e-10 -1.267505e-10 5.544247e-10 ...
  2.795216e-10 -3.509134e-9 2.2449572e-9 -1.4577896e-9 8.1472e-11
  4.5828e-12 1.2674e-12 4.82606e-11 8.35003e-11 -5.37396e-11 9.9572e-11 -1.11965e-10 -4.9441e-12 ...
  3.220944e-10 -2.268329e-10 9.72227e-11 0
  0 1.2428e-12 -3.3601e-12 -2.6775e-12 3.9203e-12 -7.9289e-12 7.7662e-12 -5.783e-13 -1.53787e-11 ...
  1.09521e-11 -3.4059e-12 0
  0 0 0 0 0 0 0 0 0 0 0 0
  0.9718013987687242 0.9559840105472716 0.3832000265188559 1.198901496339326 0.3750789572515428 ...
  0.4528802533896169 -0.9195468270217124 0.0934204157619308 2.514793247913262 -0.603081062648197 ...
  1.2932615152660334 0.1995289395742643
  -0.0003532953193018 -0.0011323307318977 0.0017568543362606 0.001972509424166 ...
  -0.0027223647303185 0.004956935811973 -0.0045408778067589 0.000136155775023 0.0107882821844103 ...
  -0.0087720199711737 0.0024316797045968 0.0003154484894331
  0.0001182931835374 0.0003738368984648 -0.0005569007733456 -0.0005926988745283 ...
  0.0008647468861618 -0.0015836756996622 0.0014409828322462 -5.30627361834e-5 ...
  -0.0033463476921449 0.0027318913120628 -0.0007354030685269 -0.0001040718601208
  -2.60179650302e-5 -8.07542289209e-5 0.0001138254909809 0.0001117815986124 -0.0001773330836116 ...
  0.0003273276081586 -0.0002950041433242 1.36891957139e-5 0.000663013243352 -0.0005445649969681 ...
  0.0001401390076408 2.24493799915e-5
  4.2092587484e-6 1.27564950204e-5 -1.66077328398e-5 -1.42562507861e-5 2.6026676214e-5 ...
  -4.8583308124e-5 4.3157037843e-5 -2.6200383145e-6 -9.21926563706e-5 7.64935509699e-5 ...
  -1.82188547783e-5 -3.5356033167e-6
  -5.303404975e-7 -1.5550180896e-6 1.7886932432e-6 1.1656479973e-6 -2.83718313e-6 ...
  5.3882747069e-6 -4.671297201e-6 3.940689295e-7 9.1246392664e-6 -7.7235833277e-6 ...
  1.5616692688e-6 4.280609104e-7
  5.35076138e-8 1.494169639e-7 -1.375441992e-7 -3.13587826e-8 2.250015315e-7 -4.405500799e-7 ...
  3.634778957e-7 -4.78811795e-8 -5.779054006e-7 5.169289385e-7 -5.71241322e-8 -4.04474019e-8
  -4.3336502e-9 -1.1165526e-8 5.8632707e-9 -7.5299225e-9 -1.09143506e-8 2.3099564e-8 ...
  -1.62732991e-8 4.7062857e-9 6.3986273e-9 -1.11354359e-8 -7.1151806e-9 2.8755168e-9
  2.695797e-10 5.885777e-10 2.246333e-10 1.5077846e-9 -1.017771e-10 -4.88731e-11 -4.415517e-10 ...
  -3.573565e-10 3.8389821e-9 -2.4941842e-9 1.6574708e-9 -1.22472e-10
  -1.0206e-11 -9.3761e-12 -7.65552e-11 -1.625246e-10 8.86939e-11 -1.558576e-10 1.815825e-10 ...
  1.66463e-11 -5.891127e-10 4.222405e-10 -1.867161e-10 0
  0 -2.2765e-12 8.7832e-12 1.09627e-11 -1.05394e-11 2.05199e-11 -2.0972e-11 0 5.01728e-11 ...
  -3.65907e-11 1.31016e-11 0
  0.9714131479037615 0.9547312835196157 0.3851802248728294 1.201176516101539 0.3720131999340555 ...
  0.4584478237334639 -0.9246625139252186 0.0935581346277505 2.527069996704502 ...
  -0.6130461151746245 1.2960586212226834 0.1998780201778105
  -9.14848666421e-5 -0.0002979703328859 0.0004831183294911 0.0005719742568561 ...
  -0.0007471340628423 0.001352010223591 -0.0012473099621305 2.8447358278e-5 0.0030335811986769 ...
  -0.002456823985598 0.0007008417114176 8.30545767032e-5
  3.11454662637e-5 0.0001004131536475 -0.0001583678477677 -0.0001814201685165 0.0002451969033349 ...
  -0.0004454515778586 0.0004091503361835 -1.11750874619e-5 -0.0009806171629883 ...
  0.0007961244880535 -0.000223126203855 -2.79823399756e-5
  -6.9955849939e-6 -2.22713125469e-5 3.38964402307e-5 3.71100377603e-5 -5.25661470763e-5 ...
  9.59871760518e-5 -8.76531832191e-5 2.9155442385e-6 0.0002059891445574 -0.0001677983819012 ...
  4.5885089318e-5 6.2039766043e-6
  1.1632456133e-6 3.6446884566e-6 -5.289386262e-6 -5.4200361739e-6 8.2227065772e-6 ...
  -1.51189947173e-5 1.36957220898e-5 -5.677500251e-7 -3.13069169e-5 2.56281003e-5 ...
  -6.7568763639e-6 -1.014529074e-6
  -1.521793611e-7 -4.66974592e-7 6.33960047e-7 5.844606207e-7 -9.894974371e-7 1.837277731e-6 ...
  -1.6447917394e-6 8.78460506e-8 3.6062151871e-6 -2.9751947636e-6 7.390363231e-7 1.29786272e-7
  1.6223284e-8 4.83931518e-8 -5.9426339e-8 -4.49863471e-8 9.34524712e-8 -1.761218469e-7 ...
  1.547112964e-7 -1.12065295e-8 -3.162861932e-7 2.646664348e-7 -5.86380669e-8 -1.34066968e-8
  -1.4364318e-9 -4.1139095e-9 4.266363e-9 1.909704e-9 -6.8231963e-9 1.31910201e-8 -1.11861005e-8 ...
  1.2042124e-9 1.98187939e-8 -1.71410029e-8 2.7792393e-9 1.138688e-9
  1.06752e-10 2.86143e-10 -2.068556e-10 7.75817e-11 3.489455e-10 -7.138604e-10 5.538929e-10 ...
  -1.110244e-10 -5.957721e-10 6.009291e-10 4.92844e-11 -7.69656e-11
  -6.4138e-12 -1.52622e-11 1.3721e-12 -2.61092e-11 -5.629e-12 1.65796e-11 -5.6584e-12 8.4333e-12 ...
  -4.97354e-11 2.89572e-11 -2.79423e-11 0
  0 0 9.862e-13 3.0529e-12 -1.1475e-12 1.7336e-12 -2.342e-12 0 9.8721e-12 -7.0645e-12 3.4511e-12 ...
  0
  0.9713134161587215 0.9544048330753409 0.3857165096621995 1.2018210211294147 0.3711842826304179 ...
  0.4599450681775783 -0.9260466532864383 0.0935867929978962 2.5304592176278704 ...
  -0.6157879022444354 1.2968470241923042 0.1999690215826719
  -2.32338129961e-5 -7.65936082177e-5 0.0001281578530118 0.0001571814940358 -0.0001979479877413 ...
  0.0003566331743 -0.0003306300465556 5.8854188192e-6 0.0008171308207706 -0.0006600365423776 ...
  0.000191849646391 2.13536367819e-5
  8.0076137932e-6 2.61959072245e-5 -4.29678891425e-5 -5.15471926997e-5 6.64171269097e-5 ...
  -0.0001199941195439 0.0001109030089597 -2.3240567565e-6 -0.0002713388954133 0.0002195336760033 ...
  -6.30682695509e-5 -7.3024430816e-6
  -1.8256107704e-6 -5.9172689108e-6 9.469430961e-6 1.10391967037e-5 -1.46516369912e-5 ...
  2.65634271274e-5 -2.44557189132e-5 6.099585915e-7 5.90682068603e-5 -4.78922566569e-5 ...
  1.35498000248e-5 1.6492690763e-6
  3.092379518e-7 9.910310642e-7 -1.5370184366e-6 -1.7239054634e-6 2.3813072412e-6 ...
  -4.3368195103e-6 3.9725945969e-6 -1.196850076e-7 -9.4332504301e-6 7.6703107482e-6 ...
  -2.1254031691e-6 -2.761561873e-7
  -4.14234281e-8 -1.30882759e-7 1.948065797e-7 2.068296144e-7 -3.023839499e-7 5.540228331e-7 ...
  -5.040402201e-7 1.87198097e-8 1.1691549253e-6 -9.545042248e-7 2.566883977e-7 3.64539576e-8
  4.5567447e-9 1.41373767e-8 -1.98890448e-8 -1.94164524e-8 3.09620245e-8 -5.72076255e-8 ...
  5.15417e-8 -2.4284285e-9 -1.155260417e-7 9.48964293e-8 -2.43577759e-8 -3.9348129e-9
  -4.215871e-10 -1.2765128e-9 1.6543822e-9 1.3968723e-9 -2.5882868e-9 4.8423266e-9 -4.29811e-9 ...
  2.68315e-10 9.1194431e-9 -7.5692974e-9 1.7889197e-9 3.581579e-10
  3.35773e-11 9.81348e-11 -1.110127e-10 -6.71477e-11 1.755109e-10 -3.339231e-10 2.898255e-10 ...
  -2.60722e-11 -5.527856e-10 4.691478e-10 -9.11747e-11 -2.71416e-11
  -2.2618e-12 -6.2771e-12 5.5328e-12 4.583e-13 -8.9821e-12 1.7897e-11 -1.4611e-11 2.1742e-12 ...
  2.12015e-11 -1.92706e-11 1.4128e-12 0
  0 0 0 0 0 -6.037e-13 0 0 0 0 0 0
  0.9712882415261913 0.9543215230486589 0.3858572639722292 1.2019954643034156 0.3709669574368246 ...
  0.4603360866718464 -0.9264096994280617 0.0935927046422199 2.5313607932566082 ...
  -0.6165155830237137 1.2970597039808849 0.1999922487952655
  -5.8134035509e-6 -1.93454108028e-5 3.31404876312e-5 4.16753549495e-5 -5.11430144537e-5 ...
  9.18431170849e-5 -8.54520106587e-5 1.2082041578e-6 0.00021364935766 -0.0001722537352977 ...
  5.0731699934e-5 5.3939308197e-6
  2.0227240574e-6 6.6907723137e-6 -1.12914499552e-5 -1.39770061897e-5 1.74347160207e-5 ...
  -3.13740854233e-5 2.91246616787e-5 -4.794202443e-7 -7.22864174361e-5 5.83491157132e-5 ...
  -1.70428675751e-5 -1.8654157512e-6
  -4.663539378e-7 -1.5317518714e-6 2.5388206098e-6 3.0815186715e-6 -3.9227413189e-6 ...
  7.0767923345e-6 -6.5512496202e-6 1.264224772e-7 1.61138614733e-5 -1.30259959151e-5 ...
  3.765429031e-6 4.270241563e-7
  8.00670293e-8 2.607763758e-7 -4.227769677e-7 -5.004258959e-7 6.537903999e-7 -1.1831521543e-6 ...
  1.0915163963e-6 -2.4929067e-8 -2.654371953e-6 2.1497143975e-6 -6.1318432e-7 -7.26916187e-8
  -1.09037428e-8 -3.51521676e-8 5.54304144e-8 6.34681447e-8 -8.58141208e-8 1.559150751e-7 ...
  -1.432055572e-7 3.9212242e-9 3.431375691e-7 -2.785809036e-7 7.80619006e-8 9.7963976e-9
  1.2245497e-9 3.8981732e-9 -5.9306663e-9 -6.4858595e-9 9.1955094e-9 -1.67948515e-8 ...
  1.53358477e-8 -5.123685e-10 -3.60215973e-8 2.93424194e-8 -8.0203109e-9 -1.0861891e-9
  -1.163774e-10 -3.645652e-10 5.286128e-10 5.402212e-10 -8.214395e-10 1.5110942e-9 -1.3686647e-9 ...
  5.71997e-11 3.1246427e-9 -2.5579486e-9 6.73648e-10 1.026677e-10
  9.6251e-12 2.95005e-11 -3.98646e-11 -3.63289e-11 6.21773e-11 -1.156207e-10 1.034249e-10 ...
  -5.6557e-12 -2.242918e-10 1.862658e-10 -4.6004e-11 -8.2008e-12
  -6.834e-13 -2.0347e-12 2.4768e-12 1.8182e-12 -3.8882e-12 7.3515e-12 -6.4472e-12 4.849e-13 ...
  1.30329e-11 -1.09179e-11 2.381e-12 0
  0 0 0 0 0 0 0 0 -5.51e-13 0 0 0
  0.9712812071186931 0.9542980293538929 0.3858978709389411 1.2020469989176836 0.3709043121133845 ...
  0.4604484490936293 -0.9265143826699667 0.0935940418668763 2.5316236487928636 ...
  -0.6167273642200434 1.2971223770891067 0.1999987996067282
  -1.5004915898e-6 -5.0417101566e-6 8.8420410943e-6 1.13868961189e-5 -1.36337689971e-5 ...
  2.44057838886e-5 -2.27870935724e-5 2.407770055e-7 5.76131476304e-5 -4.6367850159e-5 ...
  1.38269747511e-5 1.405879161e-6
  8.786744756e-7 2.9391378605e-6 -5.0991075967e-6 -6.4959413581e-6 7.865456676e-6 ...
  -1.41005443894e-5 1.31442115458e-5 -1.604148863e-7 -3.30634991672e-5 2.66315121013e-5 ...
  -7.8968157068e-6 -8.195412763e-7
  -3.414755318e-7 -1.1363359031e-6 1.9466429895e-6 2.4479550241e-6 -3.0040905626e-6 ...
  5.394784651e-6 -5.0193748659e-6 7.09747996e-8 1.25495201191e-5 -1.01179883488e-5 ...
  2.9799143742e-6 3.168364493e-7
  9.90113904e-8 3.275096114e-7 -5.527065972e-7 -6.841511214e-7 8.534111716e-7 -1.5357346858e-6 ...
  1.4256262275e-6 -2.34707644e-8 -3.5383243157e-6 2.8561119232e-6 -8.342209462e-7 -9.1312136e-8
  -2.2828034e-8 -7.49789741e-8 1.242728544e-7 1.508318187e-7 -1.920130957e-7 3.464026896e-7 ...
  -3.206772221e-7 6.1900471e-9 7.88742035e-7 -6.375971979e-7 1.84307887e-7 2.09029152e-8
  4.354774e-9 1.41832831e-8 -2.2993561e-8 -2.7214497e-8 3.5557149e-8 -6.43482237e-8 5.9364188e-8 ...
  -1.3565054e-9 -1.443570431e-7 1.169114622e-7 -3.33468207e-8 -3.9516462e-9
  -7.056511e-10 -2.2749777e-9 3.5875045e-9 4.1075442e-9 -5.5537589e-9 1.00908038e-8 ...
  -9.2683315e-9 2.538474e-10 2.22073231e-8 -1.80291583e-8 5.0520227e-9 6.341325e-10
  9.90832e-11 3.154175e-10 -4.798519e-10 -5.246246e-10 7.439561e-10 -1.3588679e-9 1.2408152e-9 ...
  -4.15044e-11 -2.9139491e-9 2.3737072e-9 -6.48754e-10 -9.05141e-11
  -1.25714e-11 -3.9322e-11 5.67441e-11 5.75466e-11 -8.81836e-11 1.623585e-10 -1.469354e-10 ...
  6.276e-12 3.343761e-10 -2.738689e-10 7.18287e-11 1.09272e-11
  1.3659e-12 4.1814e-12 -5.6271e-12 -5.083e-12 8.7752e-12 -1.63334e-11 1.46e-11 -8.121e-13 ...
  -3.17455e-11 2.62147e-11 -6.4454e-12 0
  0.9712800513154306 0.9542941337289902 0.3859047536221852 1.202055927080634 0.3708937022748855 ...
  0.460467422944802 -0.9265321173730215 0.0935942096173146 2.5316686423433787 ...
  -0.6167635559817495 1.2971332103606152 0.1999998859332608
  -1.42583424e-7 -4.834340802e-7 8.660561436e-7 1.1385536414e-6 -1.3344058549e-6 2.3819500837e-6 ...
  -2.2309068732e-6 1.65030105e-8 5.696058756e-6 -4.5771886815e-6 1.3796196848e-6 1.348171853e-7
  8.42607408e-8 2.847499379e-7 -5.062206862e-7 -6.606304457e-7 7.801839134e-7 -1.3940682074e-6 ...
  1.3042094388e-6 -1.11297873e-8 -3.3183140434e-6 2.6679705514e-6 -8.011035983e-7 -7.94068608e-8
  -3.3086192e-8 -1.11397351e-7 1.963151153e-7 2.540270776e-7 -3.026517463e-7 5.414239945e-7 ...
  -5.058758629e-7 4.9771514e-9 1.281913208e-6 -1.0313326855e-6 3.083104287e-7 3.10641216e-8
  9.707538e-9 3.25469109e-8 -5.67828103e-8 -7.27473821e-8 8.75709261e-8 -1.568707396e-7 ...
  1.463535172e-7 -1.6615661e-9 -3.691237983e-7 2.971910786e-7 -8.83837095e-8 -9.0754744e-9
  -2.2688686e-9 -7.5704037e-9 1.30543777e-8 1.65279362e-8 -2.01409405e-8 3.61368779e-8 ...
  -3.36554427e-8 4.419236e-10 8.44130192e-8 -6.80231537e-8 2.01052383e-8 2.1092453e-9
  4.394261e-10 1.4581114e-9 -2.4818618e-9 -3.0976941e-9 3.8310369e-9 -6.8866125e-9 6.4004599e-9 ...
  -9.74616e-11 -1.5946764e-8 1.28641735e-8 -3.7738389e-9 -4.066037e-10
  -7.26078e-11 -2.393665e-10 4.005266e-10 4.912341e-10 -6.186286e-10 1.1145609e-9 -1.0333017e-9 ...
  1.83939e-11 2.553724e-9 -2.062758e-9 5.995797e-10 6.91968e-11
  1.0812e-11 3.53437e-11 -5.59581e-11 -6.71257e-11 8.64938e-11 -1.562701e-10 1.444308e-10 ...
  -3.179e-12 -3.533532e-10 2.858875e-10 -8.2129e-11 -9.8186e-12
  -1.3637e-12 -4.4164e-12 7.0513e-12 8.1957e-12 -1.09105e-11 1.97883e-11 -1.82116e-11 4.616e-13 ...
  4.39282e-11 -3.56235e-11 1.0063e-11 0
  0 0 -7.598e-13 -8.488e-13 1.1771e-12 -2.1449e-12 1.9639e-12 0 -4.6547e-12 3.786e-12 ...
  -1.0471e-12 0
  0.97127994218386 0.9542937628579282 0.3859054215827621 1.2020568096508875 0.3708926732803754 ...
  0.460469258432878 -0.9265338378006261 0.0935942209921222 2.5316730456555514 ...
  -0.6167670930164145 1.2971342792521594 0.1999999893618569
  -1.32976789e-8 -4.53945906e-8 8.26032701e-8 1.101922468e-7 -1.272058953e-7 2.265999623e-7 ...
  -2.127098549e-7 1.086908e-9 5.469283184e-7 -4.39013504e-7 1.333269682e-7 1.2660192e-8
  7.91262e-9 2.69436379e-8 -4.87487713e-8 -6.46866217e-8 7.50858712e-8 -1.338555525e-7 ...
  1.255471684e-7 -7.462539e-10 -3.219883489e-7 2.585596406e-7 -7.83091157e-8 -7.5143462e-9
  -3.1309776e-9 -1.06315267e-8 1.91127131e-8 2.52096275e-8 -2.94450324e-8 5.25359016e-8 ...
  -4.92294626e-8 3.388447e-10 1.258943644e-7 -1.01139962e-7 3.05370406e-8 2.9649398e-9
  9.265437e-10 3.1364589e-9 -5.5980171e-9 -7.3333621e-9 8.6264437e-9 -1.54060188e-8 ...
  1.44213012e-8 -1.14603e-10 -3.67584177e-8 2.95462039e-8 -8.8892515e-9 -8.737208e-10
  -2.184302e-10 -7.376274e-10 1.3058045e-9 1.69715e-9 -2.0127925e-9 3.5985769e-9 -3.3645384e-9 ...
  3.07731e-11 8.5437786e-9 -6.8714222e-9 2.0588834e-9 2.055264e-10
  4.2818e-11 1.43873e-10 -2.523323e-10 -3.249706e-10 3.890769e-10 -6.96482e-10 6.502928e-10 ...
  -6.8671e-12 -1.6453888e-9 1.3232566e-9 -3.946057e-10 -4.18785e-11
  -7.4783e-12 -2.39679e-11 4.15835e-11 5.29773e-11 -6.41432e-11 1.1499e-10 -1.071918e-10 ...
  1.3826e-12 2.696388e-10 -2.171845e-10 6.44025e-11 6.9402e-12
  1.0844e-12 3.6066e-12 -6.171e-12 -7.7505e-12 9.5236e-12 -1.71055e-11 1.59122e-11 -2.28e-13 ...
  -3.83828e-11 3.20599e-11 -9.4363e-12 0
  0 -4.601e-13 7.755e-13 9.583e-13 -1.1973e-12 2.155e-12 -2.0001e-12 0 4.9613e-12 -4.0049e-12 ...
  1.1684e-12 0
  0 0 0 0 0 0 0 0 -5.512e-13 0 0 0
  0.9712799312256583 0.9542937253693409 0.3859054901310408 1.202056901501134 0.3708925677359406 ...
  0.460469446327121 -0.9265340142996841 0.0935942217699836 2.5316735004526145 -0.61676745795508 ...
  1.297134390336963 0.1999999998173358
  -5.479927e-10 -1.8864879e-9 3.4979266e-9 4.7462759e-9 -5.3832714e-9 9.5662136e-9 -9.0038753e-9 ...
  2.16283e-11 2.33428909e-8 -1.87130919e-8 5.7330617e-9 5.261658e-10
  7.892487e-10 2.7123912e-9 -5.0103792e-9 -6.7756528e-9 7.7118906e-9 -1.37108973e-8 ...
  1.28980355e-8 -3.79049e-11 -3.3383916e-8 2.67693862e-8 -8.187079e-9 -7.563876e-10
  -7.563876e-10 -2.594647e-9 4.7731697e-9 6.4310032e-9 -7.3477959e-9 1.30705407e-8 ...
  -1.22884562e-8 4.34178e-11 3.17489673e-8 -2.54654867e-8 7.7734848e-9 7.237015e-10
  5.427761e-10 1.8581174e-9 -3.4027367e-9 -4.5657454e-9 5.2389581e-9 -9.3247566e-9 8.7611335e-9 ...
  -3.69848e-11 -2.25904935e-8 1.81251996e-8 -5.5211087e-9 -5.193943e-10
  -3.116366e-10 -1.064421e-9 1.9392911e-9 2.5899442e-9 -2.9863096e-9 5.3188453e-9 -4.993695e-9 ...
  2.46209e-11 1.28470415e-8 -1.03113003e-8 3.1333434e-9 2.966854e-10
  1.483427e-10 5.054394e-10 -9.157745e-10 -1.2167693e-9 1.410465e-9 -2.5139704e-9 2.3584072e-9 ...
  -1.27178e-11 -6.0523751e-9 4.8596361e-9 -1.4728185e-9 -1.372289e-10
  -5.88124e-11 -1.999328e-10 3.60363e-10 4.764831e-10 -5.551254e-10 9.901166e-10 -9.281511e-10 ...
  6.0336e-12 2.3763461e-9 -1.9087387e-9 5.770337e-10 5.6024e-11
  2.1009e-11 7.12024e-11 -1.274303e-10 -1.673691e-10 1.963491e-10 -3.505346e-10 3.282594e-10 ...
  -3.408e-12 -8.377513e-10 6.732399e-10 -2.028241e-10 -2.46543e-11
  -8.2181e-12 -2.77025e-11 4.89583e-11 6.35261e-11 -7.54698e-11 1.349594e-10 -1.261508e-10 ...
  1.1878e-12 3.200922e-10 -2.57469e-10 7.70789e-11 7.592e-12
  2.2776e-12 7.6473e-12 -1.3391e-11 -1.72181e-11 2.06492e-11 -3.69717e-11 3.45117e-11 0 ...
  -8.71932e-11 7.01824e-11 -2.09116e-11 0
  0.9712799310362998 0.9542937247164575 0.3859054913457542 1.202056903154347 0.3708925658667219 ...
  0.4604694496473152 -0.9265340174262082 0.0935942217759739 2.531673508570203 ...
  -0.6167674644611528 1.2971343923332979 0.1999999999994394
  -1.6819e-12 -5.8361e-12 1.10091e-11 1.51647e-11 -1.69428e-11 3.00416e-11 -2.83439e-11 2e-16 ...
  7.40254e-11 -5.9276e-11 1.83006e-11 1.6431e-12
  2.4646e-12 8.4657e-12 -1.59319e-11 -2.19009e-11 2.45069e-11 -4.34668e-11 4.0997e-11 -3e-16 ...
  -1.069649e-10 8.56654e-11 -2.64205e-11 -2.3746e-12
  -2.3746e-12 -8.2205e-12 1.54295e-11 2.11616e-11 -2.36104e-11 4.18901e-11 -3.9496e-11 1.69e-14 ...
  1.029377e-10 -8.24537e-11 2.54015e-11 2.1409e-12
  1.6057e-12 5.9351e-12 -1.11101e-11 -1.52018e-11 1.70929e-11 -3.03375e-11 2.85924e-11 -5.9e-14 ...
  -7.4431e-11 5.96304e-11 -1.83474e-11 -1.5758e-12
  -9.455e-13 -3.2658e-12 6.1004e-12 8.3316e-12 -9.839e-12 1.74695e-11 -1.64577e-11 4.08e-14 ...
  4.27887e-11 -3.42871e-11 1.05357e-11 1.2758e-12
  6.379e-13 1.588e-12 -2.9564e-12 -4.026e-12 4.5492e-12 -8.0798e-12 7.6093e-12 0 -1.97613e-11 ...
  1.58381e-11 -4.8612e-12 -5.915e-13
  -2.535e-13 -8.721e-13 1.6137e-12 2.1857e-12 -1.8798e-12 3.3402e-12 -3.1441e-12 0 8.1531e-12 ...
  -6.5357e-12 2.0031e-12 0
  0 3.046e-13 -5.617e-13 -7.581e-13 8.646e-13 -1.5375e-12 1.4459e-12 0 -3.7396e-12 2.9988e-12 ...
  -9.163e-13 0
  0 0 0 0 -2.684e-13 4.775e-13 -4.488e-13 0 1.1586e-12 -9.294e-13 2.833e-13 0
  0 0 0 0 0 0 0 0 0 0 0 0
  0.9712799310357223 0.9542937247144525 0.3859054913495445 1.2020569031595778 0.3708925658608924 ...
  0.46046944965765 -0.9265340174359619 0.0935942217759714 2.5316735085957 -0.6167674644815665 ...
  1.2971343923396057 0.1999999999999988
  -3.7e-15 -1.31e-14 3.37e-14 4.68e-14 -5.17e-14 9.16e-14 -8.66e-14 0 2.272e-13 -1.818e-13 ...
  5.64e-14 9.3e-15
  1.4e-14 2.17e-14 -4.15e-14 -5.76e-14 6.37e-14 -1.325e-13 1.252e-13 0 -3.283e-13 2.627e-13 ...
  -6.94e-14 -1.17e-14
  -1.17e-14 -4.07e-14 4.25e-14 5.91e-14 -6.54e-14 1.159e-13 -1.095e-13 0 2.87e-13 -2.297e-13 ...
  7.12e-14 0
  0 2.69e-14 -5.11e-14 -7.06e-14 7.85e-14 -8.68e-14 8.2e-14 0 -2.146e-13 1.719e-13 -8.52e-14 0
  0 0 2.78e-14 3.83e-14 -4.27e-14 7.57e-14 -7.15e-14 0 1.869e-13 -1.496e-13 4.63e-14 0
  0 0 0 0 0 -3.49e-14 3.29e-14 0 -8.61e-14 6.89e-14 0 0
  0 0 0 0 0 0 0 0 0 0 0 0
  0 0 0 0 0 0 0 0 0 0 0 0
  0 0 0 0 0 0 0 0 0 0 0 0
  0 0 0 0 0 0 0 0 0 0 0 0];
    end
    rows = kept;
end

% Two walls. A patch has a row for each term x^i y^j.
% Largest error measured against the solver: 4.7e-6.
function rows = slit_table()
    persistent kept
    if isempty(kept)
        kept = [ ...
  -8544088 -3261262 414343 -4804 55601 6172488 3085375 35864371 10496111 -3986
  -1523031 952650 701535 -10452 78219 -135341 110582 -1865863 -1493298 -4269
  -57367 510828 172157 -6344 -6324 86355 30185 309665 26112 75
  79473 -116658 -102988 -531 -24847 28396 1472 64665 2008 954
  8386 14109 11501 180 4056 -9127 -4514 -45077 -15780 245
  -6646 -927 -568 15 -44 1179 557 8221 3991 -483
  -7937 5740 1778 -8 -234 64782 3630 218404 -7966 -7549
  -8763 11176 1461 -23 -791 422 629 -39208 -21218 -8389
  373 2663 -1992 -20 -772 1663 292 5748 -158 58
  1199 -2232 -1322 -3 -127 312 -106 431 -399 1330
  -15 541 351 2 88 -212 -81 -931 -216 -344
  -4032 2887 865 -4 -128 32903 1786 110694 -4312 -3373
  -4447 5670 699 -12 -408 227 317 -20121 -10818 -5290
  197 1610 -862 -9 -348 748 105 2471 -205 42
  616 -1140 -670 -2 -62 157 -55 211 -207 817
  -62 60 4 0 -3 531 1 1570 -185 -914
  -54 76 -26 0 -8 18 2 -514 -198 -414
  18 8 -31 0 -4 18 -1 51 -12 819
  -15 21 1 0 -1 154 9 469 -8 -489
  -13 26 -1 0 -1 5 1 -125 -43 982
  -2 -1 -3 0 -1 -1 -8 -8 -36 642
  -11231446 -61088 1845483 -52049 50925 6359718 3383135 33393617 7490506 -8341
  -951587 1940682 471908 -35519 -120286 330917 144031 -761685 -1600185 499
  249641 39699 -216541 -4420 -62781 101535 -31205 104258 -87789 1098
  1540 -57651 -30117 1184 5228 -18186 -16099 -80467 -9528 -315
  -9312 2916 9129 175 3220 -4218 247 -1304 7785 -29
  2192 -212 311 -23 -238 356 586 2737 1061 47
  -16850 27781 -9333 -133 -4756 72117 4246 156159 -55791 -16576
  981 7347 -14154 -91 -3232 6000 -1162 -28308 -28394 1018
  2204 -3049 -4510 -2 -58 396 -1340 -1331 -2452 2173
  -525 -418 210 8 286 -500 -253 -1095 367 -514
  -46 83 168 1 28 -40 46 231 260 -49
  -8485 13983 -4930 -67 -2417 36648 2059 78557 -28789 -8066
  550 3592 -7302 -45 -1620 3044 -632 -14690 -14539 602
  1099 -1555 -2220 0 2 160 -678 -621 -1125 1056
  -270 -212 111 4 147 -258 -129 -554 195 -273
  -61 144 -189 0 -22 623 -20 652 -661 227
  56 -59 -191 0 2 43 -48 -530 -309 92
  16 -57 -38 0 13 -15 -24 -56 -23 -10
  -13 53 -35 0 -1 176 3 229 -118 48
  15 0 -36 0 2 13 -10 -126 -68 38
  0 -8 -17 0 -2 -1 -10 -27 -53 -5
  -12205952 3563243 1835013 -129386 -357544 7229270 3439699 31702007 4006862 -5011
  -72141 1502473 -450270 -35744 -233095 422959 -121739 -1162442 -1780912 2105
  184144 -228928 -170963 4379 15540 -66172 -79695 -234329 58878 -16
  -9379 -27312 40641 1251 13952 -28429 4479 -15972 47210 -58
  1158 5305 5158 -160 -1506 2089 3160 10243 708 16
  -164 104 -1331 -22 -427 525 -275 -822 -1676 -16
  -10128 28469 -51273 -249 -8970 81503 -4424 89950 -115760 -9858
  4265 -6606 -24260 8 114 1541 -7272 -37366 -26988 4248
  -24 -2907 608 43 1458 -2218 -965 -618 3983 -35
  -164 562 1211 0 14 -114 413 1209 1092 -163
  22 127 -14 -3 -92 115 63 153 -141 22
  -4989 13944 -26407 -123 -4437 41307 -2476 44198 -59377 -4586
  2198 -3550 -12326 6 152 691 -3756 -19293 -13642 2156
  -7 -1388 380 20 712 -1087 -443 -147 2070 -14
  -83 303 626 0 2 -50 218 642 567 -81
  78 -169 -623 2 56 609 -201 -570 -1225 402
  66 -230 -183 2 88 -80 -117 -616 -162 42
  -5 -3 54 1 22 -30 2 63 99 -5
  21 -7 -125 1 22 169 -41 -84 -248 101
  17 -64 -52 1 21 -25 -34 -184 -61 22
  1 -28 -37 0 0 -7 -16 -54 -71 -39
  -11675780 5518207 615028 -176376 -683894 7629306 2952253 28443617 1023002 -303
  574947 423906 -589070 -9268 -72896 -87371 -316479 -2048186 -1065839 4696
  141934 -274610 90698 7424 46687 -162580 -9880 -172719 259536 -5352
  -6606 7681 31506 -124 -2720 -3103 12372 20475 11236 -9186
  -210 2498 -5413 -107 -1170 2841 -1148 -552 -5813 4174
  -62 -365 -361 16 313 -193 -288 -603 255 5922
  -2705 9525 -88772 -108 -4143 76423 -18990 23370 -147892 -5076
  2764 -9263 -10144 97 3569 -5696 -5494 -24594 -3979 7499
  -615 1480 5150 -7 -135 -962 1618 5993 5830 10179
  -51 526 112 -9 -350 317 243 430 -363 -4698
  7 -104 -136 1 27 -18 -65 -207 -82 -8054
  -1177 4130 -45220 -47 -1805 38560 -9912 10155 -75289 -4190
  1407 -4734 -5013 50 1876 -2960 -2785 -12469 -1824 -7362
  -316 748 2546 -4 -82 -474 807 3038 2900 4031
  -18 265 46 -5 -179 164 121 212 -194 8320
  177 -585 -791 7 270 367 -402 -1475 -1270 5534
  29 -144 18 2 90 -125 -54 -237 97 -3447
  -15 48 35 -1 -22 13 26 120 29 -6963
  46 -153 -196 2 72 91 -103 -387 -321 2424
  7 -57 -5 1 24 -40 -19 -89 8 4721
  5 -31 -18 0 4 -10 -10 -52 -32 -2707
  -8465833 -3305940 371858 -4116 49216 5989522 3091806 34273652 10573493 -32025
  -1439418 856437 633198 -8948 70435 -126019 100960 -1790956 -1471518 -35811
  -63315 473219 161341 -5436 -3430 69517 26751 255080 21396 676
  66400 -104373 -89559 -478 -21250 23960 1841 58368 3543 5092
  7963 12607 9927 137 3343 -7329 -3791 -36416 -13568 97
  -5299 -783 -537 11 -64 951 460 6488 3259 -533
  87319 -49647 -43645 667 -6040 -258363 2775 -1845463 88511 -18216
  93858 -106714 -69199 1467 -6994 9653 -10117 122569 46837 -20571
  -4988 -40559 -9313 896 3390 -17311 -3715 -57465 -4518 -486
  -12116 14474 14359 55 3574 -4840 278 -9090 844 2037
  -483 -2044 -1890 -42 -772 1929 784 9238 2394 163
  -2828 3546 1461 -32 -3 21766 1720 72969 -1122 -1457
  -2546 6266 1386 -71 -362 792 407 -11831 -7046 -1754
  1368 1336 -1199 -38 -559 1747 99 4733 -163 -330
  1078 -1348 -1088 2 -187 349 -126 32 -375 -34
  142 -184 -26 1 21 -1143 -48 -3272 212 354
  57 -206 105 1 61 -132 -14 956 383 355
  -103 6 149 0 42 -126 5 -303 48 -13
  -3 9 -6 0 -2 70 -4 178 -39 1
  -1 9 -10 0 -3 10 0 -74 -25 6
  0 0 0 0 0 -3 0 -10 0 -1
  -11085081 -367905 1705925 -45114 57096 6116526 3368327 31778469 7619344 -72022
  -981690 1810161 472166 -31407 -98010 266425 141231 -808037 -1558475 1658
  220963 56533 -184441 -4444 -56917 91875 -22342 121763 -78177 9728
  6727 -49694 -29993 842 2759 -12193 -13846 -62281 -12219 -2004
  -8772 2682 7146 150 2676 -3335 -126 -2225 5753 -359
  1544 -299 232 -14 -141 225 438 2038 987 200
  173926 -335902 -132692 6898 9823 -320431 -19895 -1789534 193826 -45726
  -25132 -142193 10760 4219 24862 -67342 -3101 -14788 72927 -2196
  -31585 17378 36324 86 6444 -11241 9528 12534 12996 6222
  4556 7872 499 -307 -2336 5542 2377 17234 -2336 -543
  718 -291 -2050 -28 -571 898 -369 -947 -2203 -311
  2049 12699 -6674 -241 -3321 30524 1275 59681 -19031 -5795
  6268 -348 -10449 -38 -2223 6096 -1975 -10470 -11528 -1756
  614 -3837 -2444 99 440 -829 -1253 -6179 -267 648
  -621 -608 768 35 439 -1024 -79 -1734 981 180
  -84 -174 921 -3 225 -1718 72 -1491 1305 669
  -105 444 710 -12 12 -108 205 1703 549 -158
  69 255 2 -8 -98 233 75 594 -137 -134
  2 -7 -51 0 0 80 -17 -7 -93 48
  3 -27 -25 0 8 -11 -14 -130 -18 30
  0 1 3 0 0 -3 1 6 4 -3
  -12201905 3118593 1792175 -117088 -307830 6875139 3462029 30173064 4205288 -45769
  -175931 1516683 -384678 -35679 -223799 405445 -84917 -1000341 -1789011 18311
  168879 -180885 -182743 2672 4808 -34502 -75386 -172756 18942 443
  -9718 -26445 29382 1177 12930 -23685 772 -20338 39693 -668
  1035 4174 5394 -95 -788 1116 2793 8370 2289 134
  -18 159 -880 -23 -394 450 -92 -337 -1323 -39
  34226 -494996 5555 13014 60363 -445660 22268 -1658737 340451 -32922
  -102998 4886 97485 671 12733 -29314 43746 177685 35688 11125
  -14433 48818 -6872 -1650 -11524 29635 6970 59255 -39971 893
  136 826 -11619 -110 -1347 4875 -3549 -3790 -8908 -490
  -203 -1227 62 65 772 -1002 -492 -2096 1534 105
  14929 -6612 -28492 299 -2886 31426 -6698 7220 -33425 -6069
  7284 -18955 -5393 606 3512 -8407 -4243 -39612 2159 1195
  760 -3690 5315 128 1408 -5049 1013 -3634 5689 440
  57 730 939 -36 -333 35 561 1792 -130 -96
  -237 1499 1545 -50 -187 -616 495 3405 1166 139
  -99 813 -520 -17 -296 1217 -25 2123 -796 -197
  21 -192 -446 11 42 237 -179 -530 -239 51
  5 -26 -10 -1 20 0 -19 -149 -41 62
  -7 29 66 -2 2 -52 17 32 57 -11
  0 1 0 0 -1 -1 0 4 1 -1
  -11941184 5285508 584899 -170406 -655453 7387290 3036604 27436450 1019265 -11628
  410602 611547 -663202 -15133 -97871 44103 -302408 -1712792 -1256129 14059
  128726 -240612 47992 6427 43143 -127462 -21340 -145170 223616 -2211
  -5314 3785 34339 68 -979 -5802 12365 17432 18130 -264
  22 2369 -3565 -107 -1375 2293 -409 371 -4924 44
  -68 -336 -472 13 224 -128 -300 -642 47 0
  -229589 -300123 89726 7832 40752 -362745 105550 -1118722 209706 -9823
  -159946 178837 -42992 -5426 -26778 115780 25241 334098 -170222 10854
  -12835 33297 -49377 -1086 -4236 35379 -13125 20066 -46361 -837
  1006 -4017 718 184 2129 -2237 -975 -3989 5850 -209
  206 -11 1960 0 -177 -520 782 1119 1046 15
  32127 -52950 -15478 1697 6400 -3289 -8276 -74804 -11739 -2435
  9087 -24049 15622 633 3983 -23725 2580 -39026 14216 2299
  -359 1011 1637 -86 -782 -1553 907 1288 -1157 170
  -342 627 -1783 -18 -45 842 -573 -235 -1338 -36
  -95 1767 -289 -25 -320 2038 -49 5252 -358 -67
  435 -900 -342 42 213 843 -219 -127 -94 4
  231 -576 595 12 95 -398 141 -375 447 62
  -57 173 46 -6 -18 23 11 103 9 27
  -53 163 -30 -2 -31 87 3 191 -5 -25
  1 -5 0 0 0 -7 0 -7 0 0
  -8301502 -3392279 290271 -2903 37309 5551580 3103754 30850434 10747056 -71494
  -1260502 666251 500805 -6291 55434 -104539 82119 -1587750 -1403904 -80910
  -68200 396615 138250 -3811 1124 41800 20013 160654 12704 -1740
  43334 -80645 -64987 -356 -14826 16123 2193 44342 5552 9062
  6625 9369 6906 72 2110 -4319 -2497 -21755 -9433 552
  -3050 -492 -404 5 -70 545 287 3590 1987 -830
  77493 -37296 -38060 548 -5803 -183235 8917 -1588458 85322 -19929
  84756 -84562 -63167 1197 -7814 11596 -8774 84209 22236 -22826
  -274 -36007 -13268 731 1326 -10855 -3029 -38138 -4055 -1825
  -8402 10024 10670 57 2860 -3560 -80 -8301 -256 1344
  -803 -1246 -1177 -24 -479 1128 522 5613 1758 270
  -2113 2645 1291 -29 97 16255 1330 56842 -724 530
  -2025 4890 1584 -64 -68 235 269 -7725 -5390 581
  876 1321 -496 -36 -340 1138 107 3243 46 -218
  790 -905 -770 0 -168 289 -59 316 -190 -272
  97 -121 -29 0 13 -727 -87 -2175 -84 298
  45 -146 48 1 43 -76 -14 538 236 342
  -65 -8 90 0 31 -81 -1 -202 24 42
  -3 6 -3 0 -1 43 -7 117 -40 -8
  -1 6 -5 0 -2 5 0 -37 -12 -8
  1 0 0 0 0 -2 -1 -4 0 -1
  -10729615 -990311 1420540 -32303 65221 5585277 3334015 28426514 7939944 -180592
  -1007997 1527481 457603 -23206 -56782 154636 128565 -868243 -1454138 -10664
  160212 77664 -122369 -3934 -43093 68033 -8060 125328 -55199 23693
  14659 -36241 -26334 350 -485 -4459 -9210 -33280 -13375 -2242
  -6747 2319 3991 94 1654 -1858 -525 -2819 2424 -1086
  478 -371 54 -3 -31 82 202 997 707 276
  181205 -287210 -149782 5904 -865 -216413 -14364 -1568158 130501 -59486
  -1247 -139105 -22455 3938 16603 -45293 -8820 -40254 33833 -10340
  -28815 4669 25957 393 7081 -11957 5055 -6769 9758 7050
  2069 5557 2482 -178 -925 2446 1909 10716 285 495
  1230 -99 -1148 -27 -442 577 -58 206 -1167 -374
  1562 11649 -2276 -256 -2072 22101 1362 51125 -13406 -808
  5663 1724 -6362 -100 -1867 4899 -980 -3087 -8185 -2010
  1021 -2498 -2208 55 0 149 -846 -3105 -685 -300
  -595 -536 271 29 270 -552 -140 -1463 386 284
  -80 -169 578 -2 190 -1134 -39 -1326 607 939
  -95 283 541 -10 56 -160 121 913 426 103
  64 194 67 -7 -52 105 60 429 -17 -161
  -1 -1 -29 0 -2 52 -14 20 -70 15
  0 -15 -17 0 3 -3 -8 -76 -13 32
  -1 0 2 0 0 -2 0 2 2 -3
  -12075523 2113583 1701337 -90279 -199843 6104596 3483375 26909100 4761018 -133809
  -353797 1458069 -214475 -32106 -186870 322444 -14218 -785120 -1714929 43619
  143440 -99624 -177680 -7 -11949 5869 -58576 -72415 -38642 4331
  -9311 -22591 9385 835 9118 -14100 -4429 -22525 21281 -2050
  257 2229 4527 -1 274 -144 1669 4429 3772 385
  288 163 -199 -14 -242 254 126 256 -539 -43
  91392 -504697 -90437 13588 47247 -327465 711 -1594270 219369 -53618
  -75581 -59519 71268 2777 22789 -49323 27096 46727 35332 13219
  -11144 32223 10214 -1003 -5278 11894 9222 39962 -18731 3190
  858 2504 -7381 -194 -1976 4109 -1477 1472 -7889 -873
  -550 -722 -813 29 301 -300 -587 -1748 32 118
  13776 1381 -19583 -12 -3464 27569 -4255 23693 -27308 -3818
  6435 -13167 -7226 432 1569 -2059 -3963 -25862 -1883 -244
  599 -4055 2915 166 1369 -3402 152 -5222 4151 676
  279 154 1100 -6 -7 -353 455 843 562 -66
  -148 1179 1424 -53 -20 -667 321 2158 876 598
  -107 931 -88 -33 -263 807 80 2138 -397 -269
  -68 48 -348 2 -46 292 -110 -36 -263 18
  6 -24 -8 -1 12 -5 -17 -106 -35 48
  6 3 43 -2 6 -49 9 -24 44 -6
  0 0 0 0 -1 0 1 5 1 -1
  -12273420 4490014 700987 -148261 -551157 6664852 3214374 24943047 1389099 -41093
  129549 868621 -690699 -23148 -134142 189218 -243590 -1199136 -1540836 44568
  103459 -174102 -39226 3995 31901 -65664 -42563 -102027 129437 -2757
  -4485 -2159 29770 366 3083 -7609 8447 8827 25192 -783
  322 2185 -322 -86 -1292 1334 758 1893 -2548 67
  -56 -184 -520 2 13 1 -226 -480 -344 -2
  -103761 -486035 26213 14101 61961 -351841 72247 -1352521 158922 -19450
  -120332 77290 13029 -2451 -8921 34139 32469 181490 -114988 19261
  -11678 31365 -36032 -1288 -6572 25501 -7683 21799 -46155 459
  12 -1945 -4434 90 1470 159 -2496 -4002 947 -278
  93 -175 1251 21 238 -431 374 384 1291 8
  30481 -39011 -15696 1377 4039 8441 -8240 -41642 -13540 -2149
  10313 -25488 12192 828 4680 -16645 1061 -35976 13349 1724
  761 -1738 4296 1 -172 -2932 1510 -639 1277 421
  -153 402 -788 -29 -262 372 -187 212 -1095 1
  -418 2781 210 -83 -458 1788 51 5674 -241 156
  33 320 -536 16 -33 1304 -193 1163 -133 -176
  136 -321 287 17 101 -72 61 -255 363 20
  -32 107 39 -8 -15 -42 3 14 10 22
  -45 136 -19 -4 -30 27 3 132 -5 -19
  4 -8 -1 0 1 -6 -1 -9 0 -1
  -8154243 -3457110 219127 -1919 26209 5244868 3126072 27884916 10913424 -107025
  -1098162 515377 380934 -4146 39837 -80962 65471 -1447073 -1379611 -121602
  -65719 329343 109990 -2502 2478 24525 14552 98155 5442 -5823
  27827 -63982 -46532 -241 -9755 10375 1971 31108 5363 10638
  5012 7342 4952 36 1328 -2545 -1631 -12843 -6415 1015
  -1758 -401 -338 2 -68 315 184 2003 1227 -863
  70101 -27934 -33197 438 -5251 -125799 12929 -1384097 80055 -14591
  77488 -67035 -56756 952 -7651 11857 -7919 58541 3005 -16638
  2525 -31284 -14680 580 147 -6709 -2447 -25143 -3153 -2044
  -5688 7018 8083 53 2234 -2534 -238 -6847 -781 179
  -790 -807 -802 -13 -313 672 352 3415 1276 177
  -1615 2049 1125 -27 167 12758 618 46245 -2216 2049
  -1624 3929 1605 -59 139 -76 163 -5325 -4282 2399
  559 1254 -63 -34 -177 741 97 2236 151 71
  575 -615 -533 -2 -144 225 -23 392 -80 -285
  69 -80 -25 0 11 -455 -155 -1393 -418 204
  35 -104 23 1 33 -47 -12 305 174 250
  -42 -13 58 0 24 -54 -2 -138 13 49
  -2 4 -1 0 -1 30 -9 89 -42 -13
  -1 5 -2 0 -1 2 0 -23 -4 -14
  0 0 0 0 0 -1 0 -3 1 0
  -10361625 -1519444 1116128 -21533 56686 5232584 3310236 25484624 8151143 -295160
  -988888 1258127 391520 -15800 -30428 82045 107823 -955441 -1415796 -37965
  107193 78451 -79273 -2990 -29458 45698 -998 102281 -39138 35146
  17200 -27181 -20470 95 -1440 -1367 -5808 -16575 -11291 -178
  -4327 2158 2268 48 925 -977 -514 -2132 775 -1587
  -21 -340 -59 0 -8 48 88 503 426 193
  186448 -242547 -152744 4857 -6973 -139990 -9776 -1378484 82011 -51310
  19995 -129418 -41507 3436 10099 -28160 -11518 -44513 6325 -15903
  -23937 -3193 17503 525 6407 -10132 2233 -14832 6400 3875
  6 3656 3013 -82 -122 876 1359 5816 1186 1275
  1146 -71 -606 -18 -288 315 55 426 -521 -106
  1066 10714 572 -268 -1025 16517 826 44012 -11413 4812
  4936 3025 -3297 -149 -1374 3677 -422 492 -5666 -535
  1352 -1476 -1716 16 -226 544 -528 -1011 -606 -1042
  -422 -412 22 19 137 -256 -129 -982 99 78
  -83 -141 391 -2 160 -751 -139 -1034 81 884
  -105 191 428 -8 71 -169 73 446 353 315
  44 149 93 -6 -25 34 46 275 36 -73
  -2 2 -16 0 -2 37 -13 32 -53 -17
  -1 -9 -11 0 1 0 -4 -45 -6 18
  0 0 1 0 0 -1 0 2 3 -3
  -11838680 1118701 1453311 -63579 -119185 5554588 3470059 23830829 5096898 -250759
  -479962 1294072 -100702 -25128 -137136 221276 25045 -777777 -1654387 66714
  122902 -51185 -148106 -1324 -17160 17999 -40489 -13948 -60842 13656
  -6547 -17229 -1446 437 5165 -7213 -5759 -17140 7483 -3955
  -815 1178 2804 27 555 -390 673 1744 3102 372
  371 75 45 -5 -93 98 129 273 -48 67
  145009 -485991 -152109 12902 33556 -225268 -13068 -1477279 119486 -60122
  -50853 -100563 42836 4029 25843 -49310 12742 -30845 24008 8544
  -9794 16701 18131 -329 -239 1386 8536 19016 -4563 5996
  1950 2501 -3341 -171 -1653 2552 -21 3249 -5112 -649
  -467 -346 -852 1 1 19 -393 -933 -615 -147
  13091 7688 -11370 -327 -3257 23496 -2819 33811 -22858 998
  6061 -7423 -6690 186 29 1668 -3156 -13287 -3405 -2091
  104 -3378 1158 146 950 -1746 -324 -4492 2653 426
  216 -116 887 15 145 -388 269 97 762 199
  -87 933 1318 -51 81 -685 158 1253 618 996
  -17 895 188 -42 -210 438 135 1817 -70 -243
  -79 161 -240 -8 -87 249 -51 247 -228 -116
  7 -23 -5 0 8 -4 -17 -87 -23 34
  16 -10 27 -1 7 -42 5 -54 38 17
  0 0 0 0 0 1 0 2 2 -2
  -12362693 3385371 693041 -115340 -414921 6008219 3326354 22116561 1651063 -86977
  -70429 926083 -621143 -24680 -133960 201954 -176170 -968948 -1718861 88266
  84183 -120303 -91438 1550 18684 -26711 -51098 -62150 45169 -86
  -4917 -4870 18511 431 5015 -6258 2925 1627 23190 -1291
  399 1714 1339 -35 -657 604 1077 2034 -135 112
  -28 -37 -320 -5 -95 57 -73 -197 -432 -23
  12587 -606452 -32419 18361 72265 -298800 40039 -1451652 102332 -25451
  -80301 -16526 53453 904 8569 -15814 33919 54923 -63898 23464
  -7273 21758 -15657 -1084 -6258 13652 -787 17364 -36788 2210
  -249 -764 -5777 -31 293 991 -2509 -2644 -2695 -273
  -18 -286 415 27 362 -295 -46 -208 1062 49
  27663 -20838 -13093 691 1039 17411 -7786 -8261 -14585 -686
  9411 -20580 7926 801 3824 -8368 -316 -26508 12123 251
  1245 -2746 5091 103 347 -2662 1619 -1653 3163 450
  21 204 80 -28 -298 75 169 431 -695 -18
  -467 3173 646 -144 -528 1158 93 5324 -95 322
  -256 1165 -658 -29 -251 1295 -180 1933 -184 -320
  23 -22 -19 15 67 138 -27 -80 259 0
  8 29 32 -7 -6 -84 -2 -80 16 19
  -24 72 -12 -7 -24 -27 1 59 -9 -20
  5 -7 -1 0 1 -3 0 -10 1 0
  -8019965 -3505327 157068 -1149 16472 5041078 3153010 25291725 11060654 -126609
  -949049 396092 273867 -2473 25332 -57885 50155 -1349471 -1389589 -143543
  -58882 271419 80605 -1484 2145 13948 10141 57181 193 -9082
  17652 -52195 -32359 -143 -5857 6311 1509 20098 4153 9758
  3566 5996 3552 17 802 -1480 -1043 -7411 -4221 1192
  -1029 -386 -285 0 -56 180 118 1111 756 -709
  64415 -20547 -28948 334 -4443 -79373 13254 -1213333 64913 -4379
  71634 -52733 -50372 723 -6750 11149 -7433 40247 -12212 -4665
  4166 -26678 -14500 439 -393 -4061 -1980 -16362 -2068 -1052
  -3724 4963 6317 43 1695 -1752 -288 -5292 -956 -771
  -650 -552 -611 -7 -218 408 242 2087 930 -2
  -1257 1656 999 -25 232 10681 -509 39874 -5586 2971
  -1314 3264 1589 -56 307 -263 85 -3964 -3326 3457
  349 1178 227 -33 -54 472 81 1543 213 309
  414 -424 -358 -3 -127 168 -3 378 -12 -182
  51 -52 -16 0 11 -241 -212 -729 -664 104
  28 -71 19 0 28 -31 -9 154 170 127
  -28 -12 41 0 18 -37 -2 -95 9 28
  -1 3 1 0 0 28 -2 89 -10 -14
  -1 4 0 0 -1 1 0 -17 1 -15
  -1 0 0 0 0 0 1 1 6 0
  -9985187 -1962752 815875 -12903 39883 5013241 3292694 22896088 8269437 -371874
  -930245 1012691 298664 -9580 -15066 38928 83575 -1040067 -1423004 -68972
  65373 67314 -50681 -1930 -17844 27976 1674 70635 -28797 38022
  15929 -21451 -14460 -2 -1252 -413 -3513 -8078 -8447 2545
  -2371 1996 1362 20 473 -514 -377 -1351 100 -1493
  -154 -276 -95 0 -7 35 39 273 240 67
  189657 -201254 -146156 3767 -9246 -81758 -8492 -1213479 35882 -22400
  38085 -115494 -49721 2763 5613 -15729 -12509 -39211 -12056 -13442
  -17754 -7424 11496 515 5145 -7553 602 -15971 4158 -1030
  -1239 2277 2856 -24 225 211 907 2795 1327 1064
  799 -92 -321 -10 -168 159 78 346 -179 186
  570 9977 2614 -277 -147 12899 -255 38883 -11975 9305
  4094 3880 -899 -185 -876 2559 -102 1875 -3565 1807
  1530 -696 -1141 -15 -327 621 -292 248 -322 -1116
  -200 -278 -84 10 43 -92 -96 -544 -9 -168
  -79 -102 301 -1 132 -464 -209 -657 -212 582
  -118 134 349 -6 68 -161 45 148 326 366
  15 112 96 -4 -10 -4 33 151 55 44
  -1 4 -8 0 -3 32 -4 49 -12 -42
  0 -5 -9 0 -1 2 -3 -31 -2 -6
  0 0 0 0 0 1 2 1 6 -2
  -11496888 184560 1114043 -39476 -64341 5192590 3433649 21020188 5249031 -358466
  -557117 1070303 -39598 -16681 -86900 132068 39180 -878678 -1619851 73692
  102793 -30170 -109271 -1460 -14432 15584 -25280 7666 -61056 26346
  -1907 -12709 -4968 160 2391 -3452 -4848 -10585 40 -4296
  -1344 726 1389 20 431 -274 127 535 1840 -65
  228 -3 60 -1 -17 29 68 145 97 126
  196460 -444821 -182060 11015 21738 -139419 -23005 -1329776 34801 -43013
  -25856 -119740 19645 4240 23646 -38856 2128 -63492 10873 -2196
  -10484 5064 19926 147 2575 -2950 6574 3897 3525 5923
  2233 1856 -493 -97 -1014 1246 696 2834 -2286 473
  -56 -119 -549 -7 -107 80 -159 -315 -600 -248
  12593 12691 -3725 -606 -2592 19477 -2303 39234 -19611 7805
  6574 -2283 -4732 -77 -1052 3247 -2136 -3613 -2870 -2948
  -125 -2282 10 81 396 -501 -485 -2639 1491 -628
  -85 -187 527 19 159 -253 96 -243 615 298
  -90 746 1226 -40 133 -642 27 601 505 1220
  108 794 353 -41 -145 137 155 1291 193 34
  15 197 -145 -13 -92 162 -6 343 -155 -206
  4 -18 -9 2 4 5 -8 -62 8 4
  13 -14 13 1 9 -32 0 -75 26 49
  0 1 -1 0 -1 2 2 1 3 -5
  -12230251 2114557 581619 -77102 -270494 5488065 3376039 19221061 1796966 -137724
  -195883 821122 -488419 -20024 -103961 146825 -111205 -948890 -1800208 133370
  74779 -87588 -102305 -86 8141 -8954 -46309 -34173 -13220 6124
  -5206 -5770 7672 279 4490 -4140 -1252 -2108 15373 -2000
  188 1123 1508 3 -65 168 736 1367 1293 265
  47 34 -78 -3 -76 49 30 -11 -214 -37
  118476 -651746 -75659 19220 70064 -218241 10084 -1424430 43695 -23682
  -46581 -82902 76042 3510 19998 -34637 30175 -26581 -18875 20010
  -2305 11282 4106 -518 -4113 4838 5240 10563 -20869 4080
  250 -95 -4279 -95 -672 999 -1350 -859 -4274 -477
  -200 -294 -206 10 211 -140 -263 -416 335 73
  25640 -1939 -8099 -287 -2091 22088 -7129 20805 -14363 1771
  7409 -12318 3353 449 1737 -1418 -1511 -14061 10255 -2225
  964 -2283 4139 151 575 -1588 1167 -1681 4185 492
  235 151 603 -3 -165 -54 375 430 -68 -39
  -138 3070 999 -172 -495 400 133 4267 206 529
  -281 1477 -720 -79 -387 940 -160 2095 -297 -528
  -123 147 -291 -1 7 201 -121 58 60 -10
  57 -24 20 -1 8 -91 4 -159 35 34
  24 11 -2 -5 -8 -58 5 -18 -18 -29
  5 -3 -2 1 2 1 1 -7 2 2
  -7895764 -3540135 103076 -581 8607 4923558 3175792 23020087 11162858 -122859
  -810594 303068 179543 -1245 13270 -36858 35541 -1283994 -1426081 -138300
  -49530 222511 52725 -742 1212 7597 6560 30751 -2782 -9622
  11213 -43807 -21091 -69 -2986 3526 988 11627 2629 7342
  2436 5065 2429 7 429 -826 -633 -4075 -2609 1035
  -622 -394 -223 0 -37 98 73 594 449 -484
  59960 -14417 -25087 235 -3378 -38653 8732 -1059707 34823 8369
  66877 -40587 -43976 506 -5223 9829 -7200 25778 -23529 10026
  5095 -22263 -13230 305 -481 -2425 -1614 -10435 -889 553
  -2314 3525 5142 30 1207 -1178 -277 -3871 -910 -1257
  -480 -386 -519 -3 -156 255 172 1292 692 -148
  -995 1424 937 -24 297 9928 -1689 37795 -9225 3332
  -1072 2851 1616 -53 451 -390 38 -3402 -2334 3776
  213 1120 441 -32 32 282 66 1056 252 380
  297 -303 -236 -3 -119 120 8 328 33 -65
  38 -26 -6 0 10 1 -152 83 -441 20
  24 -36 20 0 21 -24 -4 17 165 12
  -18 -6 30 0 11 -27 -3 -69 4 -5
  0 4 0 0 -1 35 19 120 69 -11
  0 4 -1 0 -1 0 0 -19 -4 -13
  0 0 0 0 0 1 2 3 8 0
  -9604250 -2326066 536324 -6482 21806 4898153 3273027 20620331 8291644 -375575
  -838812 798135 198313 -4826 -6773 16366 58439 -1110594 -1458813 -85776
  36424 50546 -31639 -998 -9008 15369 1966 40861 -21502 31852
  12852 -17950 -9150 -17 -701 -241 -2018 -4139 -5731 3945
  -1136 1795 856 7 216 -276 -230 -774 -88 -999
  -135 -215 -81 0 -6 24 20 154 132 -5
  190997 -162347 -132310 2653 -8374 -34622 -11965 -1063889 -14394 20197
  52734 -98695 -49367 1979 2960 -7499 -12499 -31359 -22456 -2031
  -11196 -8962 7915 404 3673 -5119 -198 -13392 3368 -4795
  -1637 1411 2443 1 276 17 596 1278 1235 174
  443 -106 -198 -4 -93 86 68 234 -23 286
  146 9549 4242 -279 537 10964 -1422 36489 -12993 11554
  3240 4496 991 -204 -474 1578 91 1845 -1682 3724
  1540 -118 -610 -35 -363 537 -126 878 0 -656
  -8 -158 -115 3 -12 -15 -60 -235 -29 -248
  -59 -35 238 0 92 -175 -151 -98 -34 156
  -115 107 268 -2 48 -147 29 -75 284 213
  -10 81 78 -2 -3 -22 22 64 50 93
  2 8 -12 0 -6 38 18 80 55 -57
  1 -2 -13 0 -4 1 -2 -27 -10 -31
  0 0 -1 0 0 1 2 2 7 -1
  -11054322 -648600 744607 -20158 -30149 4986733 3378558 18521535 5244446 -403670
  -581314 827786 -15944 -8814 -44795 67809 36220 -1010988 -1607465 58724
  81324 -27697 -70720 -945 -8411 8855 -14223 7349 -49407 33956
  2123 -9682 -4204 36 920 -1768 -3153 -5853 -2330 -2345
  -1162 606 607 8 221 -141 -39 181 884 -380
  83 -40 18 0 2 10 24 64 75 83
  245660 -385608 -182795 8178 12993 -68745 -32059 -1167276 -37136 2348
  2427 -119853 5819 3490 18050 -25427 -4391 -64887 2799 -11676
  -10659 -1777 18227 317 3113 -3322 4532 -2875 7658 1029
  1447 1160 876 -33 -486 554 844 1811 -363 1166
  205 -13 -247 -5 -96 51 -19 -69 -354 -54
  11935 16800 3129 -794 -1795 16031 -2242 41685 -16204 14521
  7593 2094 -2158 -282 -1673 3256 -1147 2244 -1053 -1437
  300 -1085 -610 8 -87 183 -436 -702 789 -1561
  -269 -148 168 11 100 -100 -12 -230 343 18
  -132 636 1023 -21 121 -485 21 278 680 885
  160 670 382 -27 -76 -79 140 651 301 344
  118 197 -66 -11 -64 68 18 282 -83 -80
  -3 -12 -37 3 -3 22 10 -28 41 -85
  -2 -18 -7 3 9 -22 -4 -83 -1 14
  -2 0 -4 0 -1 1 2 0 2 -11
  -11890688 827396 406274 -41154 -142486 5141745 3368909 16486762 1829293 -173058
  -261188 617966 -328770 -11916 -60337 78461 -58072 -1041790 -1800073 159612
  72876 -73024 -79992 -543 2389 -4158 -32294 -19288 -37496 16068
  -3679 -5353 1569 100 2626 -2382 -2466 -2382 6981 -2815
  -246 646 899 8 149 11 269 669 1300 174
  76 30 22 0 -22 21 34 26 -8 20
  221767 -623645 -95291 16097 56238 -127848 -16499 -1295720 -9627 -8725
  -19134 -114271 80745 4228 21897 -30941 22495 -58339 17080 3555
  -340 3927 16588 16 -1734 740 8145 4736 -3790 5288
  1283 477 -1700 -66 -955 701 55 390 -3381 35
  -190 -170 -352 -3 12 -26 -180 -258 -276 -152
  26636 15712 -1568 -1226 -4642 22464 -6058 41985 -11762 6146
  6858 -3370 -871 -93 -756 2728 -2223 -2211 7608 -6052
  -16 -1304 1829 90 453 -448 279 -1025 3696 -392
  201 118 603 14 20 -80 282 167 451 280
  471 2802 1113 -127 -334 -239 237 2725 662 885
  185 1469 -649 -85 -358 416 -88 1676 -455 -565
  -152 173 -448 -17 -42 166 -159 160 -219 -312
  69 -40 -17 10 26 -71 18 -213 37 -13
  81 -8 22 3 17 -71 12 -90 -18 35
  -7 -3 -5 1 2 2 1 -7 -2 -13
  -7779518 -3563411 56608 -207 3115 4886539 3185645 21054445 11193404 -92785
  -680798 233010 98150 -443 4776 -18931 21248 -1246275 -1481340 -103250
  -38778 182291 28207 -261 400 3765 3622 14071 -3357 -7006
  7391 -37871 -11754 -23 -1075 1670 514 5525 1237 4390
  1636 4426 1435 3 170 -409 -335 -1980 -1394 663
  -396 -406 -145 0 -17 48 40 284 239 -267
  56417 -8914 -21405 139 -2084 2219 908 -903602 -4584 21655
  62996 -29587 -37441 298 -3219 8046 -7096 11826 -31133 24766
  5606 -17966 -11191 177 -304 -1509 -1337 -6509 313 1971
  -1302 2455 4365 17 729 -776 -233 -2676 -718 -1363
  -322 -254 -480 -2 -102 168 128 830 532 -216
  -796 1342 900 -24 342 10804 -1996 41286 -9648 3258
  -875 2686 1636 -51 538 -504 17 -3743 -1538 3512
  131 1102 578 -31 73 138 50 697 261 254
  214 -239 -157 -3 -120 82 14 268 61 1
  29 -3 -10 0 4 287 68 1068 365 -40
  21 -6 1 0 7 -25 -2 -150 93 -77
  -10 -1 14 0 2 -22 -3 -53 -2 -37
  -1 2 -3 0 -1 31 32 106 114 -8
  0 3 -4 0 -2 0 0 -21 -13 -9
  0 0 0 0 0 -2 0 -8 -1 0
  -9222123 -2612684 290366 -2284 7830 4871990 3242557 18639087 8211701 -288639
  -721383 619491 105484 -1692 -2400 6489 33973 -1167169 -1508391 -73818
  20329 32737 -17705 -348 -3177 7120 1248 18078 -14453 20391
  9638 -15707 -4774 -7 -235 -212 -1024 -2199 -3290 3363
  -504 1599 501 2 76 -137 -111 -381 -73 -479
  -86 -170 -49 0 -4 13 11 78 66 -18
  190949 -124254 -112925 1550 -5358 8389 -18721 -916362 -64538 66459
  64162 -79630 -42630 1156 1555 -2964 -11901 -26056 -26182 14225
  -4995 -8586 6279 241 2158 -3240 -451 -9265 3856 -6354
  -1407 973 1970 5 175 23 411 732 1129 -711
  201 -87 -163 -1 -49 56 50 162 30 225
  -129 9569 5316 -271 902 10853 -1736 37963 -11450 11146
  2492 5020 2247 -204 -265 699 192 599 -312 4084
  1412 277 -232 -42 -367 378 -22 1079 247 -219
  109 -67 -119 -1 -33 13 -34 -55 -22 -181
  -37 31 101 2 27 128 62 565 584 -281
  -109 84 139 1 16 -142 11 -294 156 -89
  -33 50 46 0 1 -30 12 8 31 42
  -1 1 -26 0 -8 31 29 62 81 -53
  -1 -6 -19 0 -4 0 -3 -26 -21 -39
  -1 -2 -1 0 0 -3 0 -7 -2 2
  -10516466 -1347724 398968 -7095 -10478 4909931 3305862 16355634 5111471 -335612
  -544947 601426 -9827 -3124 -15807 28929 23936 -1128037 -1603565 32651
  62186 -34080 -37303 -356 -3029 3390 -6791 794 -31726 29221
  4040 -7843 -2057 5 281 -938 -1556 -2963 -1910 -200
  -734 607 273 2 73 -63 -30 96 373 -325
  19 -45 -3 0 2 5 8 29 33 31
  291482 -311182 -159602 4846 7037 -9523 -40318 -997778 -92474 67247
  34388 -104235 1784 2142 10808 -14135 -7385 -50980 2332 -12946
  -7941 -3878 15056 242 2101 -2034 2995 -2814 9789 -5745
  454 773 1029 -6 -204 345 692 1156 515 698
  203 9 -105 -1 -51 30 20 -28 -171 93
  10859 20285 7967 -851 -1262 13824 -1753 42959 -11159 16785
  8224 5515 -23 -371 -1886 2260 -407 4046 682 592
  1041 -13 -845 -36 -339 358 -309 570 411 -1576
  -201 -40 -68 3 46 -18 -56 -97 108 -217
  -255 496 540 1 51 -256 155 146 993 -211
  12 469 240 -5 -10 -219 91 -2 178 176
  103 150 -18 -4 -19 -5 22 135 -49 60
  -34 -38 -75 3 -7 19 19 -32 32 -147
  -37 -35 -26 2 8 -14 -7 -72 -26 -46
  -4 -5 -2 0 0 -2 0 -2 -4 1
  -11336199 -335436 217892 -14703 -50793 4973003 3313879 14081409 1768933 -159365
  -269047 387602 -175220 -4438 -22207 29638 -22265 -1155276 -1739458 138855
  71027 -69088 -43216 -287 447 -3328 -16254 -12673 -32242 22306
  -671 -4022 180 19 910 -1232 -1485 -1241 2098 -1757
  -410 453 350 3 90 -8 64 315 649 -61
  36 6 15 0 0 7 11 15 23 19
  334900 -528939 -89210 10031 34608 -42783 -37310 -1102501 -47448 25166
  13356 -110383 71001 2999 15094 -17399 13363 -50041 41499 -25455
  -1642 802 18479 173 -415 543 7370 2671 7772 -433
  1337 731 -98 -20 -646 482 652 540 -1506 769
  15 -35 -188 -2 -54 1 -35 -117 -327 -59
  29740 31007 4177 -1710 -5915 19651 -4233 52664 -6904 10075
  9738 5104 -3683 -468 -2412 3465 -2231 5326 4570 -7800
  -236 -135 -651 -4 178 206 -504 94 1924 -2261
  -163 19 169 8 116 -27 16 -49 407 13
  296 2161 709 -31 -83 -673 367 783 886 201
  488 1242 -357 -35 -144 -151 23 689 -543 6
  76 215 -329 -11 -39 41 -87 183 -328 -186
  -124 -141 -65 13 34 -55 20 -256 2 -123
  -40 -64 48 8 33 -66 15 -147 -2 91
  -26 -16 -3 0 0 2 -1 3 -4 -3
  -7669635 -3575854 17274 -23 343 4936904 3180511 19422291 11150315 -36856
  -558055 184534 29717 -49 517 -5052 7089 -1239138 -1549297 -40376
  -27252 150629 8209 -28 26 1175 1142 3694 -1616 -2370
  5422 -33864 -3701 -2 -118 451 141 1426 269 1453
  1122 4047 481 0 29 -121 -104 -577 -431 220
  -276 -420 -52 0 -3 14 13 83 75 -83
  53566 -3523 -18012 46 -686 49659 -5297 -723075 -35354 34035
  59826 -18904 -31145 97 -1045 5748 -7070 -5496 -36633 37618
  5888 -13705 -8794 57 -77 -1168 -1162 -4079 1396 2465
  -571 1554 3860 5 244 -516 -173 -1733 -440 -1346
  -194 -122 -478 -1 -38 124 105 593 438 -222
  -645 1349 776 -23 346 13042 -894 49386 -4980 2899
  -717 2658 1465 -49 535 -656 -8 -5054 -1323 2867
  77 1087 592 -29 65 12 24 411 223 -36
  153 -216 -96 -3 -122 49 15 205 77 -2
  23 0 -33 0 -3 407 274 1448 1097 -76
  16 -7 -45 0 -7 -35 -7 -281 -14 -131
  -8 -7 -9 0 -4 -21 -5 -43 -10 -57
  -1 -2 -5 0 -1 -7 13 -30 46 -4
  -1 -3 -6 0 -1 -2 -1 -8 -11 -5
  -1 0 0 0 0 -5 -3 -18 -12 0
  -8841060 -2822683 86165 -247 817 4933602 3199118 16963499 8042709 -114124
  -584024 480828 30021 -181 -287 2210 10963 -1219725 -1561120 -30423
  15825 16971 -5755 -36 -345 1923 365 3916 -5535 7121
  7271 -13998 -1353 -1 -21 -100 -305 -771 -1058 1314
  -244 1473 171 0 12 -40 -29 -107 -16 -124
  -50 -141 -16 0 -1 4 4 23 20 -7
  189960 -85664 -91299 498 -1669 54077 -24037 -756343 -100977 106261
  72692 -58873 -32603 366 558 -1892 -11122 -28078 -26258 28166
  291 -7056 5791 74 689 -2083 -400 -4935 5149 -6905
  -893 818 1492 1 48 81 315 708 1051 -1230
  68 -37 -169 0 -16 42 32 113 21 133
  -365 9674 5279 -254 883 12101 -731 42197 -6286 8471
  1754 5278 2609 -189 -260 -169 175 -1749 106 2628
  1126 465 -53 -39 -346 190 28 1030 371 -193
  134 -17 -119 -1 -27 15 -15 32 -18 -79
  -47 -23 -118 3 -28 234 246 701 1052 -580
  -137 -1 -15 4 -9 -148 -12 -434 -8 -346
  -63 12 16 1 6 -32 5 -18 12 -30
  -5 -19 -28 0 -4 -9 10 -42 19 -30
  -5 -15 -17 0 -2 0 -3 -5 -16 -24
  0 -2 1 0 1 -4 -3 -12 -9 2
  -9892701 -1885661 114683 -757 -1173 4944400 3219731 14532561 4890207 -138007
  -443943 418075 -4751 -329 -1678 7728 8154 -1215004 -1595045 9787
  51216 -40835 -10693 -37 -307 651 -1857 -1668 -10948 11993
  4309 -6346 -402 0 31 -292 -400 -912 -598 325
  -428 632 87 0 10 -16 -3 36 105 -112
  1 -43 -3 0 0 2 2 8 7 5
  330673 -225507 -123810 1532 2335 43201 -44934 -825263 -124528 127224
  65892 -77952 3884 669 3403 -8123 -8149 -37054 6575 -10009
  -2869 -2472 11549 75 629 -815 2023 637 10830 -11094
  -107 803 554 -1 -62 302 455 930 631 -166
  100 17 -87 0 -13 18 6 -34 -107 113
  8436 22123 9283 -792 -1154 12606 -449 42970 -4806 12137
  7148 7271 848 -351 -1770 683 -35 2502 1215 464
  1262 589 -866 -40 -334 202 -188 1008 156 -1017
  -93 43 -148 0 31 -12 -58 -30 -37 -174
  -573 58 -92 16 -7 -195 257 -199 1056 -1263
  -366 112 38 9 40 -286 36 -417 -27 -195
  -40 46 9 2 16 -40 19 22 -36 118
  -52 -81 -68 1 -2 -10 2 -68 -19 -98
  -50 -50 -21 1 4 -2 -6 -25 -20 -40
  1 -3 4 0 1 -3 -3 -2 -6 7
  -10547858 -1254731 60529 -1555 -5390 4959944 3225475 12089425 1653387 -69504
  -200427 195923 -49706 -465 -2309 6495 -3899 -1230830 -1642270 58419
  67453 -66397 -11156 -31 37 -1319 -4074 -5675 -11677 11563
  1202 -2455 242 1 87 -347 -307 -348 403 -418
  -355 412 87 0 14 -1 21 98 155 -64
  9 -6 2 0 1 1 2 3 3 3
  451550 -384660 -66754 3160 10943 26384 -49475 -890119 -64788 63001
  55869 -77797 54076 952 4739 -7240 5414 -24988 53786 -53497
  -1605 2616 12890 64 -82 1346 4712 4815 11658 -10020
  410 858 -122 -3 -189 386 406 364 -497 474
  23 -11 -91 0 -19 3 -18 -100 -169 51
  26835 39473 6284 -1652 -5705 14654 -1813 51789 -1975 7574
  10495 10288 -4435 -505 -2527 1262 -1657 6182 1636 -5631
  141 892 -1710 -34 52 48 -671 815 244 -1848
  -266 58 -120 2 102 -38 -103 -22 100 -70
  -1421 507 -1 42 133 -962 417 -947 706 -982
  -451 375 23 15 78 -504 133 -285 -479 653
  -13 87 -24 1 -3 -76 28 49 -213 312
  -254 -262 -61 6 20 -25 2 -164 -28 -93
  -157 -137 41 4 18 -15 11 -77 18 64
  6 -3 4 -1 -2 4 -3 16 -2 6];
    end
    rows = kept;
end
